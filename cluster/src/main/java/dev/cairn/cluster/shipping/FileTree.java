package dev.cairn.cluster.shipping;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Files with their absolute paths, and the symbolic links on the way to them. Unpacked below
 * another root, they find each other as they did at home.
 */
final class FileTree implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, byte[]> texts = new TreeMap<>();
  private final Map<String, byte[]> code = new TreeMap<>();
  private final Set<String> folders = new TreeSet<>();
  private final Map<String, String> links = new TreeMap<>();

  /**
   * Reads the files.
   *
   * @param documents problems, metamodels and models, which may name each other
   * @param classpath jars and folders
   */
  FileTree(List<Path> documents, List<Path> classpath) throws IOException {
    for (Path document : documents) {
      texts.put(follow(document).toString(), Files.readAllBytes(document));
    }
    for (Path entry : classpath) {
      addCode(follow(entry));
    }
    for (Path folder :
        documents.stream()
            .map(file -> requireNonNull(file.toAbsolutePath().getParent()))
            .distinct()
            .toList()) {
      addLinksToDocuments(folder);
    }
  }

  /** Returns the place of a file below the root of an unpacked tree. */
  static Path below(Path root, String file) {
    Path absolute = Path.of(file);
    return root.resolve(requireNonNull(absolute.getRoot()).relativize(absolute));
  }

  void unpack(Path root) throws IOException {
    for (String folder : folders) {
      Files.createDirectories(below(root, folder));
    }
    for (Map.Entry<String, byte[]> file : code.entrySet()) {
      Files.write(prepare(root, file.getKey()), file.getValue());
    }
    Pattern mentions = absoluteMentions();
    for (Map.Entry<String, byte[]> file : texts.entrySet()) {
      // This charset leaves all other bytes as they are, whatever the real encoding.
      String text = new String(file.getValue(), StandardCharsets.ISO_8859_1);
      String moved =
          mentions.matcher(text).replaceAll(Matcher.quoteReplacement(asBytes(root.toString())));
      Files.writeString(prepare(root, file.getKey()), moved, StandardCharsets.ISO_8859_1);
    }
    for (Map.Entry<String, String> link : links.entrySet()) {
      Files.createSymbolicLink(prepare(root, link.getKey()), below(root, link.getValue()));
    }
  }

  /** Matches just before each absolute path by which a declaration or a link names a document. */
  private Pattern absoluteMentions() {
    Set<String> names = new TreeSet<>(texts.keySet());
    links.forEach(
        (link, target) ->
            texts.keySet().stream()
                .map(Path::of)
                .filter(file -> file.startsWith(target))
                .forEach(
                    file ->
                        names.add(
                            Path.of(link).resolve(Path.of(target).relativize(file)).toString())));
    String name =
        names.stream()
            .flatMap(file -> Stream.of(asBytes(file), Path.of(file).toUri().getRawPath()))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?:", ")"));
    String afterKeyword = "(?<=(?:import|include|model)\\s{1,9}\"|file:|file://)(?=" + name + ")";
    String inLink = "(?<=[\"' ])(?=" + name + "#)";
    String inSchemaLocation = "(?<=\\s)(?=" + name + "(?<=\\.ecore)[\"'\\s])";
    return Pattern.compile(
        "(?=/)(?:" + String.join("|", afterKeyword, inLink, inSchemaLocation) + ")");
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  private void addCode(Path entry) throws IOException {
    try (Stream<Path> tree = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : tree.toList()) {
        if (Files.isDirectory(path)) {
          folders.add(follow(path).toString());
        } else if (Files.isRegularFile(path)) {
          code.put(follow(path).toString(), Files.readAllBytes(path));
        }
      }
    }
  }

  /** An included file is known by its real path only, yet may be named through a link. */
  private void addLinksToDocuments(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path link : entries.filter(Files::isSymbolicLink).filter(Files::exists).toList()) {
        Path target = link.toRealPath();
        if (texts.keySet().stream().anyMatch(file -> Path.of(file).startsWith(target))) {
          follow(link);
        }
      }
    }
  }

  /** Returns the real path, and notes the links that lead there. */
  private Path follow(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    Path here = requireNonNull(absolute.getRoot());
    for (Path name : absolute) {
      Path next = here.resolve(name);
      here = Files.isSymbolicLink(next) ? next.toRealPath() : next;
      if (!here.equals(next)) {
        links.put(next.toString(), here.toString());
      }
    }
    return here;
  }

  private static Path prepare(Path root, String file) throws IOException {
    Path path = below(root, file);
    Files.createDirectories(requireNonNull(path.getParent()));
    return path;
  }
}
