package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** The Eclipse projects and the metamodel files below a folder. */
final class Projects {
  /** These bound the search in a folder such as a home directory; --workspace can start deeper. */
  private static final int MOST_FOLDERS = 50_000;

  private static final int DEEPEST = 8;
  private static final Set<String> OUTPUT = Set.of("node_modules", "target", "bin", "build");
  private static final Pattern NAME = Pattern.compile("<name>\\s*([^<]*?)\\s*</name>");

  private final Map<String, List<Path>> byDeclaredName = new HashMap<>();
  private final Map<String, List<Path>> byFolderName = new HashMap<>();
  private final List<Path> metamodels = new ArrayList<>();
  private final List<Path> plugins = new ArrayList<>();
  private @Nullable Map<String, URI> mappings;

  Projects(Path root) {
    List<Path> level = List.of(root);
    int folders = 0;
    for (int depth = 0; depth <= DEEPEST; depth++) {
      List<Path> below = new ArrayList<>();
      for (int i = 0; i < level.size() && folders++ < MOST_FOLDERS; i++) {
        visit(level.get(i), below);
      }
      level = below;
    }
  }

  /** Returns the checkout that holds a file; or the folder around its project; or its folder. */
  static Path repositoryOf(Path file) {
    Path folder = Locations.folderOf(file);
    Path around = null;
    for (Path above = folder; above != null; above = above.getParent()) {
      for (String marker : List.of(".git", ".hg", ".svn")) {
        if (Files.exists(above.resolve(marker))) {
          return above;
        }
      }
      if (around == null && Files.exists(above.resolve(".project"))) {
        around = above.getParent();
      }
    }
    return requireNonNullElse(around, folder);
  }

  /** Returns the file in each project of that name; folders count only if no project has it. */
  List<Path> find(String project, String name) {
    List<Path> declared = filesIn(byDeclaredName.getOrDefault(project, List.of()), name);
    return declared.isEmpty()
        ? filesIn(byFolderName.getOrDefault(project, List.of()), name)
        : declared;
  }

  List<Path> metamodels() {
    return metamodels;
  }

  Map<String, URI> mappings() {
    if (mappings == null) {
      Map<String, URI> all = new LinkedHashMap<>();
      plugins.forEach(plugin -> PluginXml.mappings(Location.of(plugin)).forEach(all::putIfAbsent));
      mappings = all;
    }
    return mappings;
  }

  private static List<Path> filesIn(List<Path> folders, String name) {
    return folders.stream()
        .flatMap(folder -> Stream.ofNullable(Locations.fileIn(folder, name)))
        .toList();
  }

  private void visit(Path folder, List<Path> below) {
    add(byFolderName, String.valueOf(folder.getFileName()), folder);
    for (Path path : entriesOf(folder)) {
      String name = String.valueOf(path.getFileName());
      if (name.equals(".project")) {
        Matcher declared = NAME.matcher(Location.of(path).skim());
        add(byDeclaredName, declared.find() ? declared.group(1) : "", folder);
      } else if (name.equals("META-INF")) {
        String bundle = ClassPathFiles.bundleName(Location.of(path.resolve("MANIFEST.MF")));
        add(byDeclaredName, bundle, folder);
      } else if (name.equals("plugin.xml")) {
        plugins.add(path);
      } else if (Formats.isMetamodel(name) && Files.isRegularFile(path)) {
        metamodels.add(path);
      } else if (!name.startsWith(".") && !OUTPUT.contains(name) && Files.isDirectory(path)) {
        below.add(path);
      }
    }
  }

  static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static void add(Map<String, List<Path>> index, String name, Path folder) {
    index.computeIfAbsent(name, unused -> new ArrayList<>()).add(folder);
  }
}
