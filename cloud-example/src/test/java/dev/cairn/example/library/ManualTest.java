package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final String FRAME =
      """
      import dev.cairn.dse.*;
      import dev.cairn.dse.plan.PlanException;
      import dev.cairn.dse.plan.PlanStepper;
      import dev.cairn.dse.rule.*;
      import dev.cairn.example.datacenter.model.*;
      import dev.cairn.explore.*;
      import dev.cairn.explore.strategy.*;
      import dev.cairn.matcher.Patterns;
      import java.nio.file.Path;
      import java.time.Duration;
      import java.util.*;
      import java.util.concurrent.atomic.AtomicBoolean;

      class Manual {
        Problem problem;
        Plan plan;
        Datacenter liveModel;
        org.eclipse.emf.edit.domain.EditingDomain domain;
      """;

  @Test
  void theJavaOfTheManualCompiles(@TempDir Path folder) throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("cairn.root"), "docs/library.md"));
    List<String> blocks =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(manual)
            .results()
            .map(block -> "{" + block.group(1) + "}")
            .toList();
    assertThat(blocks).isNotEmpty();
    Path source =
        Files.writeString(folder.resolve("Manual.java"), FRAME + String.join("\n", blocks) + "}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
