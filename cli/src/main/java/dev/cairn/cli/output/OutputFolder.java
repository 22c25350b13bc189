package dev.cairn.cli.output;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.AtomicFiles;
import dev.cairn.matcher.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * The folder that a run writes to. A hidden list of checksums tells the next run which files are
 * Cairn's own and unchanged; only those are ever removed.
 */
public final class OutputFolder {
  private static final String LIST = ".cairn-files";

  private final Path folder;
  private final Pattern names;
  private final SortedMap<String, String> written = new TreeMap<>();

  /**
   * Checks that the folder can be written, and that no output would replace an input.
   *
   * @param names a regular expression for the names of all files that the command may write
   */
  public OutputFolder(Path path, String names, OutputGuard guard) {
    folder = guard.requireFolder(path);
    this.names = Pattern.compile(names);
    guard.requireFile(resolve(LIST));
    presentNames().forEach(name -> guard.requireFile(resolve(name)));
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes a file as UTF-8, all of it or nothing. */
  public void write(String name, String text) {
    AtomicFiles.writeText(resolve(name), text);
    adopt(resolve(name));
  }

  /** Records a file in this folder that the run has written by other means. */
  public void adopt(Path file) {
    String name = String.valueOf(file.getFileName());
    written.put(name, entryFor(name));
  }

  /** Ends the run's writing, and returns a warning for each stale file that had to stay. */
  public List<String> removeStale() {
    Path list = resolve(LIST);
    Set<String> earlier =
        Files.exists(list) ? TextFiles.read(list).lines().collect(Collectors.toSet()) : Set.of();
    List<String> warnings = new ArrayList<>();
    for (String name : presentNames()) {
      if (written.containsKey(name)) {
        continue;
      }
      if (!earlier.contains(entryFor(name)) || !resolve(name).toFile().delete()) {
        warnings.add(
            resolve(name)
                + " is not from this run; it stays, since Cairn did not write it or it was changed");
      }
    }
    AtomicFiles.writeText(list, String.join("\n", written.values()) + "\n");
    return warnings;
  }

  private List<String> presentNames() {
    String[] present = folder.toAbsolutePath().toFile().list();
    return present == null
        ? List.of()
        : Stream.of(present).filter(names.asMatchPredicate()).sorted().toList();
  }

  private String entryFor(String name) {
    try {
      byte[] content =
          Files.isRegularFile(resolve(name)) ? Files.readAllBytes(resolve(name)) : new byte[0];
      CRC32C checksum = new CRC32C();
      checksum.update(content);
      return Long.toHexString(checksum.getValue()) + " " + content.length + " " + name;
    } catch (IOException e) {
      throw new InputException(
          Position.of(resolve(name).toString()),
          "cannot read the file; remove it, or choose another folder",
          e);
    }
  }
}
