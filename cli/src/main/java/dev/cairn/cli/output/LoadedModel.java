package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** A model file with the files that it links to, which are all part of the model. */
public record LoadedModel(Resource main) {
  /** Returns what to explore or query. */
  public Notifier scope() {
    return resources().size() > 1 ? main.getResourceSet() : main;
  }

  /** Returns the files that it was read from. */
  public List<Path> files() {
    return resources().stream()
        .map(Resource::getURI)
        .filter(uri -> uri != null && uri.isFile())
        .map(uri -> Path.of(uri.toFileString()))
        .toList();
  }

  /** Returns the file, say a.xmi, and then a.2.xmi, a.3.xmi and so on for the linked files. */
  public List<Path> filesWhenSavedAs(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    for (int part = 2; part <= resources().size(); part++) {
      files.add(
          file.resolveSibling(
              String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", "." + part + "$1")));
    }
    return files;
  }

  /** Writes the model as the plan leaves it, and returns the files written. */
  public List<Path> saveAfter(Plan plan, Path file, Consumer<String> warnings) {
    List<Path> files = filesWhenSavedAs(file);
    List<Resource> parts =
        files.size() > 1
            ? plan.applyToCopy(main.getResourceSet())
            : List.of(plan.applyToCopy(main));
    return save(parts, files, warnings);
  }

  /** Moves the model as it is now to the file, and returns the files written. */
  public List<Path> saveAs(Path file, Consumer<String> warnings) {
    return save(resources(), filesWhenSavedAs(file), warnings);
  }

  private static List<Path> save(
      List<Resource> parts, List<Path> files, Consumer<String> warnings) {
    for (int i = 0; i < files.size(); i++) {
      parts.get(i).setURI(URI.createFileURI(files.get(i).toAbsolutePath().normalize().toString()));
    }
    for (int i = 0; i < files.size(); i++) {
      Models.save(parts.get(i), files.get(i)).forEach(warnings);
    }
    return files;
  }

  private List<Resource> resources() {
    return main.getResourceSet() == null ? List.of(main) : main.getResourceSet().getResources();
  }
}
