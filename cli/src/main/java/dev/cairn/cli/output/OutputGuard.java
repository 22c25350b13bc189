package dev.cairn.cli.output;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** Refuses, before any work is done, an output that would replace an input or cannot be written. */
public final class OutputGuard {
  private final List<Path> inputs;

  public OutputGuard(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Checks that the file can be created or replaced. */
  public void requireFile(Path file) {
    // Once its missing folders are made, a path such as new/../model.xmi leads to an old file.
    Path direct = Files.exists(file) ? file : withoutMissingFolders(file);
    if (Files.isDirectory(direct)) {
      throw refusal(file, "this is a folder, where a file is to be written; choose another place");
    }
    if (inputs.stream().anyMatch(input -> isSame(input, direct))) {
      throw refusal(
          file,
          "this is an input of the run, and Cairn never overwrites one; choose another place for the output");
    }
    if (Files.exists(direct) && !Files.isWritable(direct)) {
      throw refusal(file, "the file is read-only; choose another place for the output");
    }
    if (!Files.exists(direct) || Files.isRegularFile(direct)) {
      requireRoom(file, requireNonNull(direct.toAbsolutePath().getParent()));
    }
  }

  /** Checks that files can be created in the folder, and returns a direct path to it. */
  Path requireFolder(Path folder) {
    Path direct = Files.exists(folder) ? folder : withoutMissingFolders(folder);
    requireRoom(folder, direct.toAbsolutePath());
    return direct;
  }

  private static void requireRoom(Path output, Path folder) {
    Path existing = folder;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(output, existing + " is not a folder; choose another place for the output");
    }
    // Permissions alone do not tell, as on a read-only disk.
    try {
      Files.delete(Files.createFile(existing.resolve(".cairn-" + System.nanoTime() + ".tmp")));
    } catch (IOException e) {
      throw refusal(
          output, "cannot write in " + existing + "; choose another place for the output");
    }
  }

  private static Path withoutMissingFolders(Path path) {
    Path direct = path.isAbsolute() ? requireNonNull(path.getRoot()) : Path.of("");
    for (Path name : path) {
      direct =
          name.toString().equals("..") && !Files.exists(direct)
              ? direct.resolveSibling("")
              : direct.resolve(name.toString().equals(".") ? Path.of("") : name);
    }
    return direct;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  private static InputException refusal(Path output, String reason) {
    return new InputException(Position.of(output.toString()), reason);
  }
}
