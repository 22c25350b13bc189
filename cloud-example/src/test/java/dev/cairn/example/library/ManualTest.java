package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```java(.*?)```");

  /** Declares what the pages' snippets take for granted. */
  private static final String FRAME =
      """
      import dev.cairn.dse.*;
      import dev.cairn.dse.live.*;
      import dev.cairn.dse.plan.PlanException;
      import dev.cairn.dse.plan.PlanStepper;
      import dev.cairn.dse.rule.*;
      import dev.cairn.dse.validation.*;
      import dev.cairn.example.datacenter.model.*;
      import dev.cairn.explore.*;
      import dev.cairn.explore.result.*;
      import dev.cairn.explore.strategy.*;
      import dev.cairn.matcher.*;
      import dev.cairn.matcher.closure.*;
      import dev.cairn.matcher.parallel.*;
      import dev.cairn.transaction.*;
      import java.nio.file.Path;
      import java.time.Duration;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.AtomicBoolean;
      import org.eclipse.emf.common.util.Diagnostic;
      import org.eclipse.emf.ecore.*;
      import org.eclipse.emf.ecore.resource.*;
      import org.eclipse.emf.ecore.util.*;
      import org.eclipse.emf.transaction.RollbackException;
      import org.eclipse.emf.transaction.TransactionalEditingDomain;

      abstract class Manual {
        interface Board { void add(Match m); void redraw(Match m); void remove(Match m); }
        interface View { void mark(Match m); void unmark(Match m); }
        interface Log { void error(Throwable failure); }
        interface FleetPackage { EPackage eINSTANCE = null; }
        interface ShopPackage { EPackage eINSTANCE = null; }
        Manual() throws Exception {}
        abstract double simulateLatency(Datacenter site);
        abstract void split(Match match);
        abstract void addDatabase(Match match);

        Problem problem; Plan plan; Patterns patterns; QueryEngine engine; Query faults;
        Agenda agenda; Validator validator; ViolationListener listener;
        Resource model; ResourceSet resourceSet; Datacenter liveModel, datacenter; Host host;
        EObject root, service, place, first, second;
        EClass hostClass, dbNode;
        EReference hostReference, dependsOn;
        EAttribute nameAttribute, serverLoad, tokens, VAN__LOAD;
        org.eclipse.emf.edit.domain.EditingDomain domain;
        Board board; View view; Log log; Executor uiThread; ClassLoader loader; Path file;
        Transactions transactions; PlanStepper stepper;
      """;

  @Test
  void theJavaOfTheManualCompiles(@TempDir Path folder) throws IOException {
    Path root = Path.of(System.getProperty("cairn.root"));
    StringBuilder manual = new StringBuilder(Files.readString(root.resolve("README.md")));
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(root.resolve("docs"), "*.md")) {
      for (Path page : pages) {
        manual.append(Files.readString(page));
      }
    }
    List<String> blocks =
        BLOCK.matcher(manual).results().map(block -> "{" + block.group(1) + "}").toList();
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
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
