package dev.cairn.matcher.internal.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Finds the packages for the namespaces of one XML file. */
final class Namespaces {
  private final Document file;
  private final Metamodels metamodels;
  private final Map<String, String> declarations = new LinkedHashMap<>();
  private Map<String, String> locations = Map.of();

  Namespaces(Document file, Metamodels metamodels) {
    this.file = file;
    this.metamodels = metamodels;
  }

  void readRoot(Attributes root) {
    for (int i = 0; i < root.getLength(); i++) {
      if (root.getQName(i).startsWith("xmlns")) {
        declarations.put(root.getQName(i), root.getValue(i));
      } else if (root.getQName(i).matches("\\w+:(s|noNamespaceS)chemaLocation")) {
        file.provenance()
            .documentLocations
            .put(root.getQName(i).split(":", 2)[1], root.getValue(i));
      }
    }
    Provenance provenance = file.provenance();
    provenance.xmiNamespace = declarations.get("xmlns:xmi");
    provenance.xmiVersion = root.getValue("xmi:version");
    // A metamodel's own schema locations could lead in a circle.
    if (!file.definesPackages()) {
      locations = SchemaLocations.parse(SchemaLocations.in(root));
      SchemaLocations.load(locations, file.location(), metamodels);
      locations.forEach(
          (nsUri, place) -> {
            if (place.matches("(pathmap:|platform:/plugin/).*")) {
              keepLocationOf(nsUri);
            }
          });
    }
  }

  /** Has the schema location of a namespace saved, if there is one, to lead where it leads now. */
  void keepLocationOf(String nsUri) {
    String place = locations.get(nsUri);
    if (place != null) {
      file.provenance().schemaLocations.put(nsUri, file.resolve(URI.createURI(place)));
    }
  }

  /** Returns the root's {@code xmlns} attributes. */
  Map<String, String> declarations() {
    return declarations;
  }

  /** Returns the namespace of the root or of one of its children; null if it has none. */
  @Nullable String of(String element, Attributes attributes) {
    int colon = element.indexOf(':');
    String key = colon < 0 ? "xmlns" : "xmlns:" + element.substring(0, colon);
    String nsUri =
        attributes.getValue(key) != null ? attributes.getValue(key) : declarations.get(key);
    return nsUri == null || nsUri.isEmpty() ? null : nsUri;
  }

  @Nullable EPackage find(@Nullable String nsUri) {
    if (nsUri == null) {
      return SchemaXml.withoutNamespace(metamodels.packages());
    }
    EPackage found = metamodels.find(nsUri);
    if (found != null || file.definesPackages()) {
      return found;
    }
    String place = locations.get(nsUri);
    found = place == null ? null : metamodels.search(place, nsUri, file.location());
    found = found != null ? found : metamodels.search(nsUri, nsUri, file.location());
    for (int i = 0; found == null && i < file.links().size(); i++) {
      Link link = file.links().get(i);
      URI uri = link.uri();
      if (uri != null && link.reference().getName().equals("appliedProfile")) {
        found = metamodels.searchProfile(uri.trimFragment(), nsUri, file.location());
      }
    }
    return found;
  }

  String explainMissing(@Nullable String nsUri) {
    return XmiFaults.unknownPackage(nsUri, metamodels.nsUris());
  }
}
