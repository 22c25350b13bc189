package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.advice.Setting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** Finds the local file that a link or a namespace stands for. Not thread-safe. */
final class FileFinder {
  private static final int MOST_REDIRECTIONS = 10;

  private final Map<String, Path> mapped = new LinkedHashMap<>();
  private final List<Path> workspaces = new ArrayList<>();
  private final Set<Path> given = new LinkedHashSet<>();
  private final List<Path> neighbours = new ArrayList<>();
  private final Map<Path, Projects> scanned = new HashMap<>();
  private final Map<String, Path> found = new LinkedHashMap<>();
  private @Nullable ClassPathFiles classPath;

  void map(String prefix, Path target) {
    if (!Files.exists(target)) {
      throw new InputException(
          Position.of(target.toString()), "no such folder; check where '" + prefix + "' is mapped");
    }
    boolean bareName = prefix.matches("\\w+") && Files.isDirectory(target);
    mapped.put(bareName ? "pathmap://" + prefix + "/" : prefix, target);
  }

  void addWorkspace(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          Position.of(folder.toString()), "no such folder; check " + Setting.WORKSPACE);
    }
    workspaces.add(folder.toAbsolutePath().normalize());
  }

  /** Notes a file that the user named, which links may then name in other ways. */
  void addGiven(Path file) {
    given.add(file.toAbsolutePath().normalize());
  }

  void addNeighboursOf(Path file) {
    neighbours.addAll(Projects.entriesOf(Locations.folderOf(file)));
  }

  void useClassLoader(ClassLoader loader) {
    classPath = new ClassPathFiles(loader);
  }

  /** Returns the files that were not where their links said, by URI. */
  Map<String, Path> found() {
    return found;
  }

  /**
   * Returns the existing file for an absolute URI or a namespace, or null.
   *
   * @throws InputException if several different files fit
   */
  @Nullable Location find(URI uri, Location referrer) {
    Path earlier = found.get(uri.toString());
    Location file = earlier != null ? Location.of(earlier) : search(uri, referrer, 0);
    if (file == null || !file.entry().isEmpty()) {
      return file;
    }
    Path path = file.path().toAbsolutePath().normalize();
    if (!path.equals(Locations.pathOf(uri))) {
      found.put(uri.toString(), path);
    }
    return Location.of(Locations.namedLike(referrer.path(), path));
  }

  /**
   * Looks for a file of a plug-in beside the referrer, where people often keep a copy. The name
   * alone proves little, so the file must declare the namespace.
   */
  @Nullable Location findCopy(URI uri, String nsUri, Location referrer) {
    List<String> segments = uri.segmentsList();
    for (int i = 0; i < segments.size(); i++) {
      String name = URI.decode(String.join("/", segments.subList(i, segments.size())));
      Path file = Locations.fileIn(Locations.folderOf(referrer.path()), name);
      if (file != null && declares(file, nsUri)) {
        found.put(uri.toString(), file);
        return find(uri, referrer);
      }
    }
    return null;
  }

  /** Says why nothing was found, and what would help. */
  static String explainMissing(URI uri, Location referrer) {
    Path path = Locations.pathOf(uri);
    if (path != null) {
      Path shown = Locations.namedLike(referrer.path(), path);
      return "there is no file '"
          + shown
          + "'; "
          + TextFiles.adviceOnMissing(shown)
          + (ProjectFile.of(uri, referrer) == null
              ? ""
              : ", or name the folder that holds its project with " + Setting.WORKSPACE);
    } else if (uri.isPlatform() && uri.segmentCount() > 2) {
      return "'"
          + uri
          + "' was not found; name the folder that holds the project "
          + uri.segment(1)
          + " with "
          + Setting.WORKSPACE
          + ", or put its jar "
          + Setting.either("on --classpath", "in the loader's classLoader(...)");
    } else if ("pathmap".equals(uri.scheme())) {
      return "the library '"
          + uri
          + "' was not found; name its folder with "
          + Setting.map("pathmap://" + uri.authority() + "/", "FOLDER")
          + ", or put its jar "
          + Setting.either("on --classpath", "in the loader's classLoader(...)");
    }
    return "'"
        + uri
        + "' is neither a local file nor a known metamodel, and URLs are never opened; give that"
        + " metamodel with "
        + Setting.METAMODEL
        + ", or name a local copy with "
        + Setting.map(String.valueOf(uri), "FILE");
  }

  private @Nullable Location search(URI uri, Location referrer, int redirections) {
    String text = uri.toString();
    for (String prefix : prefixesOf(text, mapped.keySet())) {
      String rest = URI.decode(text.substring(prefix.length()));
      Path file = Locations.fileIn(requireNonNull(mapped.get(prefix)), rest);
      if (file != null) {
        return Location.of(file);
      }
    }
    Location direct = Location.of(uri);
    if (direct != null && direct.exists()) {
      return direct;
    }
    ProjectFile wanted = ProjectFile.of(uri, referrer);
    if (wanted != null) {
      return inProject(wanted, uri, referrer);
    } else if (direct != null || redirections == MOST_REDIRECTIONS) {
      return null;
    }
    Location declaring = declaring(text, referrer);
    return declaring != null ? declaring : redirected(uri, referrer, redirections);
  }

  private @Nullable Location redirected(URI uri, Location referrer, int redirections) {
    Location file = redirected(uri, classPath().mappings(), referrer, redirections);
    if (file == null && "pathmap".equals(uri.scheme())) {
      for (Path root : roots(referrer)) {
        file = file != null ? file : redirected(uri, scan(root).mappings(), referrer, redirections);
      }
    }
    return file;
  }

  private @Nullable Location redirected(
      URI uri, Map<String, URI> mappings, Location referrer, int redirections) {
    for (String prefix : prefixesOf(uri.toString(), mappings.keySet())) {
      String rest = uri.toString().substring(prefix.length());
      URI target = URI.createURI(requireNonNull(mappings.get(prefix)).trimFragment() + rest);
      return search(target, referrer, redirections + 1);
    }
    return null;
  }

  /** Returns the longest first. */
  private static List<String> prefixesOf(String uri, Set<String> candidates) {
    return candidates.stream()
        .filter(uri::startsWith)
        .sorted(Comparator.comparing(String::length).reversed())
        .toList();
  }

  private @Nullable Location inProject(ProjectFile wanted, URI uri, Location referrer) {
    String full = wanted.project() + "/" + wanted.name();
    List<Path> files = givenEndingIn(full, referrer);
    Path above = uri.isPlatform() ? Locations.folderOf(referrer.path()) : null;
    for (; above != null && files.isEmpty(); above = above.getParent()) {
      files = Stream.ofNullable(Locations.fileIn(above, full)).toList();
    }
    for (Path root : roots(referrer)) {
      files = files.isEmpty() ? scan(root).find(wanted.project(), wanted.name()) : files;
    }
    Location packed = files.isEmpty() ? classPath().find(wanted.project(), wanted.name()) : null;
    if (packed != null) {
      return packed;
    }
    // A metamodel that the user gave need not lie in its project any more.
    String last = full.substring(full.lastIndexOf('/') + 1);
    return theOne(
        files.isEmpty() && Formats.isMetamodel(last) ? givenEndingIn(last, referrer) : files,
        uri.toString(),
        referrer);
  }

  private List<Path> givenEndingIn(String name, Location referrer) {
    Path self = referrer.identity().path();
    return given.stream()
        .filter(file -> file.toString().replace('\\', '/').endsWith("/" + name))
        .filter(file -> Files.isRegularFile(file) && !Locations.identityOf(file).equals(self))
        .toList();
  }

  private @Nullable Location declaring(String nsUri, Location referrer) {
    List<Path> files = declaring(nsUri, given);
    for (Path workspace : workspaces) {
      files = files.isEmpty() ? declaring(nsUri, scan(workspace).metamodels()) : files;
    }
    return theOne(files.isEmpty() ? declaring(nsUri, neighbours) : files, nsUri, referrer);
  }

  private static List<Path> declaring(String nsUri, Collection<Path> files) {
    return files.stream()
        .filter(file -> Formats.isMetamodel(file.toString()) && declares(file, nsUri))
        .toList();
  }

  private static boolean declares(Path file, String nsUri) {
    String text = Location.of(file).skim();
    String name = Pattern.quote(nsUri);
    boolean goesByName =
        Formats.extensionOf(file.toString()).equals("emf") && !text.contains("@namespace");
    return Pattern.compile(
            goesByName
                ? "\\bpackage\\s+" + name + "\\s*;"
                : "\\b(nsURI|uri)\\s*=\\s*([\"'])" + name + "\\2")
        .matcher(text)
        .find();
  }

  private static @Nullable Location theOne(List<Path> files, String uri, Location referrer) {
    for (Path other : files) {
      Path first = files.get(0);
      if (!other.equals(first) && !Location.of(other).skim().equals(Location.of(first).skim())) {
        throw new InputException(
            Position.of(referrer.toString()),
            "'%s' could be %s or %s; choose with %s"
                .formatted(uri, first, other, Setting.map(uri.toString(), "FILE")));
      }
    }
    return files.isEmpty() ? null : Location.of(files.get(0));
  }

  private Set<Path> roots(Location referrer) {
    Set<Path> roots = new LinkedHashSet<>(workspaces);
    if (referrer.entry().isEmpty()) {
      roots.add(Projects.repositoryOf(referrer.path()));
    }
    given.forEach(file -> roots.add(Projects.repositoryOf(file)));
    return roots;
  }

  private Projects scan(Path root) {
    return scanned.computeIfAbsent(root, Projects::new);
  }

  private ClassPathFiles classPath() {
    if (classPath == null) {
      classPath = new ClassPathFiles(FileFinder.class.getClassLoader());
    }
    return classPath;
  }
}
