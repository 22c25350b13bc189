package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Sources;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.cli.output.OutputGuard;
import dev.cairn.dse.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command works on.
 *
 * @param problemFiles the files behind the problem: its texts, metamodels and class path
 */
record Inputs(Problem problem, LoadedModel model, List<Path> problemFiles, Sources sources) {
  /** Returns, for example, {@code cloud.cairn on empty.xmi}. */
  String title() {
    return problemFiles.get(0).getFileName() + " on " + model.files().get(0).getFileName();
  }

  /** Checks that the model can be saved to the file, if there is one, and replaces no input. */
  void requireRoomForModel(@Nullable Path file, Path... otherInputs) {
    if (file != null) {
      model.filesWhenSavedAs(file).forEach(guard(otherInputs)::requireFile);
    }
  }

  /** Returns a guard for these inputs and any others that the command reads. */
  OutputGuard guard(Path... others) {
    List<Path> files = new ArrayList<>(problemFiles);
    files.addAll(model.files());
    files.addAll(List.of(others));
    return new OutputGuard(files);
  }
}
