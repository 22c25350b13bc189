package dev.cairn.cli.output;

import dev.cairn.cli.console.Console;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.AtomicFiles;
import dev.cairn.matcher.internal.io.FileBatch;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The folder that a run writes to. Its files stay hidden until all are complete. Then, under a
 * lock, the earlier run's go and the new ones come, so the folder never holds files of two runs. A
 * hidden list of checksums tells the next run which files are Cairn's own and unchanged; only those
 * are ever removed.
 */
public final class OutputFolder implements AutoCloseable {
  /** Produces the content of a text file. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private static final String LIST = ".cairn-files";

  /** It goes first and comes last, so where it is, the rest of its run is. */
  private static final String SEAL = "result.json";

  /** A file lock is held for the whole process, and so keeps no two threads apart. */
  private static final Object IN_PROCESS = new Object();

  private final Path shown;
  private final Path folder;
  private final Pattern names;
  private final FileBatch batch = new FileBatch();

  /** The entry of each new file in the list, by its name. */
  private final SortedMap<String, String> written = new TreeMap<>();

  private final List<String> failures = new ArrayList<>();

  /**
   * Checks that the folder can be written, and that no output would replace an input.
   *
   * @param names a regular expression for the names of all files that the command may write
   */
  public OutputFolder(Path path, String names, OutputGuard guard) {
    shown = path;
    folder = guard.requireFolder(path);
    this.names = Pattern.compile(names);
    guard.requireFile(resolve(LIST));
    presentNames().forEach(name -> guard.requireFile(resolve(name)));
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes a file as UTF-8, as {@link #save} does. */
  public void write(String name, Text text) {
    save(
        name,
        () -> {
          AtomicFiles.write(
              resolve(name),
              stream -> {
                Writer out =
                    new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                try {
                  text.writeTo(out);
                } catch (UncheckedIOException failure) {
                  throw failure.getCause();
                }
                out.flush();
              });
          return List.of(resolve(name));
        });
  }

  /**
   * Makes one output, of one or more files. If that fails, the others are still written.
   *
   * @param output writes through {@link AtomicFiles}, and returns its files
   */
  public void save(String name, Supplier<List<Path>> output) {
    List<Path> files = new ArrayList<>();
    try {
      batch.collect(() -> files.addAll(output.get()));
      for (Path file : files) {
        String own = String.valueOf(file.getFileName());
        written.put(own, entryFor(own, batch.contentOf(file)));
      }
    } catch (InputException | PlanException failure) {
      failures.add(
          failure instanceof InputException
              ? String.valueOf(failure.getMessage())
              : resolve(name) + ": " + failure.getMessage());
    } catch (IOException failure) {
      failures.add(resolve(name) + ": cannot read the file back: " + failure.getMessage());
    } catch (OutOfMemoryError full) {
      failures.add(resolve(name) + ": out of memory; " + Advice.MORE_MEMORY);
    }
  }

  /** Replaces the earlier run by this one, and tells whether every output is there. */
  public boolean publish(Console console) {
    synchronized (IN_PROCESS) {
      try (RandomAccessFile list = new RandomAccessFile(resolve(LIST).toFile(), "rw")) {
        lock(list, console);
        replaceEarlierRun(list, console);
      } catch (IOException failure) {
        failures.add(folder + ": cannot write the results: " + failure.getMessage());
        failures.forEach(console::tell);
        return false;
      }
    }
    failures.forEach(console::tell);
    console.tell(
        (failures.isEmpty() ? "Wrote the results to " : "Wrote all other results to ") + shown);
    return failures.isEmpty();
  }

  @Override
  public void close() {
    batch.close();
  }

  /** Closing the file ends the lock, and so does a kill. */
  private static void lock(RandomAccessFile list, Console console) {
    try {
      list.getChannel().lock();
    } catch (IOException unsupported) {
      console.warn("this file system has no locks, so let no other run write to the same folder");
    }
  }

  private void replaceEarlierRun(RandomAccessFile list, Console console) throws IOException {
    byte[] listed = new byte[Math.toIntExact(list.length())];
    list.readFully(listed);
    Set<String> earlier =
        new String(listed, StandardCharsets.UTF_8).lines().collect(Collectors.toSet());
    // After a kill from here on, the next run knows the files of both.
    byte[] entries = (String.join("\n", written.values()) + "\n").getBytes(StandardCharsets.UTF_8);
    list.write('\n');
    list.write(entries);
    List<Path> old = new ArrayList<>();
    for (String name : sealFirst(presentNames())) {
      Path file = resolve(name);
      if (!written.containsKey(name)
          && !(Files.isReadable(file) && earlier.contains(entryFor(name, file)))) {
        console.warn(
            file
                + " is not from this run; it stays, since Cairn did not write it or it was changed");
      } else if (!written.containsKey(name)
          || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        old.add(file);
      }
    }
    List<String> fresh = sealFirst(written.keySet());
    for (Path file : old) {
      Files.deleteIfExists(file);
    }
    for (int i = fresh.size() - 1; i >= 0; i--) {
      batch.publish(resolve(fresh.get(i)));
    }
    list.seek(0);
    list.write(entries);
    list.setLength(entries.length);
    namesThat(AtomicFiles::isLeftOver).forEach(name -> resolve(name).toFile().delete());
  }

  private static List<String> sealFirst(Collection<String> names) {
    return names.stream().sorted(Comparator.comparing(name -> !name.equals(SEAL))).toList();
  }

  private List<String> presentNames() {
    return namesThat(names.asMatchPredicate());
  }

  private List<String> namesThat(Predicate<String> test) {
    String[] present = folder.toAbsolutePath().toFile().list();
    return present == null ? List.of() : Stream.of(present).filter(test).sorted().toList();
  }

  private static String entryFor(String name, Path content) throws IOException {
    CRC32C checksum = new CRC32C();
    long length = 0;
    if (Files.isRegularFile(content)) {
      try (InputStream in = new CheckedInputStream(Files.newInputStream(content), checksum)) {
        length = in.transferTo(OutputStream.nullOutputStream());
      }
    }
    return Long.toHexString(checksum.getValue()) + " " + length + " " + name;
  }
}
