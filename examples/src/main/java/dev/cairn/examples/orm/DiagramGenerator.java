package dev.cairn.examples.orm;

import dev.cairn.examples.dynamic.ByName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/**
 * Makes and edits class diagrams as in the benchmark of Bergmann, Horváth, Ráth and Varró (2008).
 */
public final class DiagramGenerator {
  private DiagramGenerator() {}

  /** Returns a project with no tables, and an association from each class to each other one. */
  public static EObject generate(EPackage metamodel, int classes, int attributes) {
    EObject project = ByName.create(metamodel, "Project");
    for (int i = 0; i < classes; i++) {
      addClass(project, "C" + i, attributes);
    }
    connectAll(project, "a");
    return project;
  }

  /**
   * Deletes every third class with its associations, then every fifth association; renames every
   * second attribute; adds a class; and connects all classes once more.
   */
  public static void edit(EObject project, int attributes) {
    List<EObject> associations = ByName.list(project, "associations");
    Set<EObject> deleted = everyNth(3, ByName.list(project, "classes"));
    ByName.list(project, "classes").removeAll(deleted);
    associations.removeAll(
        associations.stream()
            .filter(
                association ->
                    ByName.list(association, "members").stream()
                        .anyMatch(end -> deleted.contains(ByName.target(end, "type"))))
            .collect(Collectors.toSet()));
    associations.removeAll(everyNth(5, associations));
    List<EObject> members =
        ByName.list(project, "classes").stream()
            .flatMap(type -> ByName.list(type, "members").stream())
            .toList();
    everyNth(2, members)
        .forEach(member -> ByName.set(member, "name", ByName.get(member, "name") + "Renamed"));
    addClass(project, "Added", attributes);
    connectAll(project, "b");
  }

  private static Set<EObject> everyNth(int n, List<EObject> objects) {
    Set<EObject> chosen = new LinkedHashSet<>();
    for (int i = 0; i < objects.size(); i += n) {
      chosen.add(objects.get(i));
    }
    return chosen;
  }

  private static void addClass(EObject project, String name, int attributes) {
    EObject type = addNamed(project, "classes", "Entity", name);
    for (int i = 0; i < attributes; i++) {
      addNamed(type, "members", "Attribute", "field" + i);
    }
  }

  private static void connectAll(EObject project, String prefix) {
    for (EObject from : ByName.list(project, "classes")) {
      for (EObject to : ByName.list(project, "classes")) {
        if (from != to) {
          EObject association =
              addNamed(
                  project,
                  "associations",
                  "Association",
                  prefix + ByName.get(from, "name") + ByName.get(to, "name"));
          ByName.set(addNamed(association, "members", "End", "from"), "type", from);
          ByName.set(addNamed(association, "members", "End", "to"), "type", to);
        }
      }
    }
  }

  private static EObject addNamed(EObject parent, String list, String type, String name) {
    EObject child = ByName.add(parent, list, type);
    ByName.set(child, "name", name);
    return child;
  }
}
