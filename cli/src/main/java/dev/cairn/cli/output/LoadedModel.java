package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.internal.io.Libraries;
import dev.cairn.matcher.internal.io.Locations;
import dev.cairn.matcher.internal.io.Provenance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;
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

  /**
   * Returns the extensions for a result: that of the input's format. A net is also saved as XMI,
   * which scripts may expect.
   */
  public List<String> resultExtensions() {
    String own = Provenance.of(main).extension();
    return own.equals("pnml") ? List.of("xmi", own) : List.of(own);
  }

  /** Returns the file, say a.xmi, and then a.2.xmi, a.3.xmi and so on for the linked files. */
  public List<Path> filesWhenSavedAs(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    String name = String.valueOf(file.getFileName());
    boolean keepsFormats = name.endsWith("." + Provenance.of(main).extension());
    for (int part = 2; part <= resources().size(); part++) {
      String extension =
          keepsFormats ? "." + Provenance.of(resources().get(part - 1)).extension() : "$1";
      files.add(file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "." + part + extension)));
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
    Map<Resource, Path> places = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      if (!Libraries.isUnchanged(parts.get(i))) {
        places.put(parts.get(i), files.get(i));
      }
    }
    places.forEach((part, file) -> part.setURI(Locations.uriOf(file)));
    places.forEach((part, file) -> Models.save(part, file).forEach(warnings));
    return List.copyOf(places.values());
  }

  private List<Resource> resources() {
    return main.getResourceSet() == null ? List.of(main) : main.getResourceSet().getResources();
  }
}
