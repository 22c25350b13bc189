package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLString;

/**
 * Writes the root tag of XMI as the input had it. EMF also leaves namespace URIs unescaped, so an
 * ampersand would spoil the file.
 */
final class EscapingSave extends XMISaveImpl {
  private final Provenance provenance;

  EscapingSave(XMLHelper helper, Provenance provenance) {
    super(helper);
    this.provenance = provenance;
  }

  @Override
  protected void init(XMLResource resource, Map<?, ?> options) {
    super.init(resource, options);
    if (provenance.xmiNamespace != null) {
      xmiURI = provenance.xmiNamespace;
      helper.getPrefixToNamespaceMap().put(XMIResource.XMI_NS, xmiURI);
    }
  }

  /** Kept elements need the xmi:XMI element around them. */
  @Override
  protected Object writeTopObject(EObject top) {
    return provenance.kept.isEmpty() ? super.writeTopObject(top) : writeTopObjects(List.of(top));
  }

  @Override
  public void addNamespaceDeclarations() {
    // EMF would escape some parts of these values, which must not be escaped twice.
    Escape ofLinks = escapeURI;
    escapeURI = null;
    XMLString real = doc;
    Map<String, String> locations = new LinkedHashMap<>();
    declareXSI |= !provenance.schemaLocations.isEmpty();
    doc =
        new XMLString() {
          @Override
          public void addAttribute(String name, String value) {
            if (name.equals(XSI_SCHEMA_LOCATION)) {
              locations.putAll(SchemaLocations.parse(value));
              // A path into a jar holds on this machine only.
              locations.values().removeIf(place -> place.startsWith("jar:"));
            } else {
              boolean isVersion = name.equals(XMI_VER_NS) && provenance.xmiVersion != null;
              real.addAttribute(
                  name, escaped(isVersion ? requireNonNull(provenance.xmiVersion) : value));
            }
          }

          @Override
          public void addAttributeNS(String prefix, String name, String value) {
            real.addAttributeNS(prefix, name, escaped(value));
          }

          @Override
          public void complete() {
            provenance.schemaLocations.forEach(
                (nsUri, place) -> locations.put(nsUri, helper.deresolve(place).toString()));
            if (!locations.isEmpty()) {
              real.addAttribute(XSI_SCHEMA_LOCATION, escaped(SchemaLocations.join(locations)));
            }
            real.complete();
          }
        };
    super.addNamespaceDeclarations();
    doc = real;
    escapeURI = ofLinks;
  }

  static String escaped(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
