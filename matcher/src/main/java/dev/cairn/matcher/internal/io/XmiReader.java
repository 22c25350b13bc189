package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** EMF's XMI handler, made to stop at the first fault and never to open anything by itself. */
final class XmiReader extends SAXXMIHandler {
  /** Around the objects may stand an xmi:XMI element, and in them values. */
  private static final int DEEPEST_ELEMENT = Nesting.DEEPEST + 2;

  private static final Map<String, Object> OPTIONS =
      Map.of(
          XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true,
          XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);

  private final XmiFile file;
  private final Packages known;
  private final Set<Map.Entry<EObject, EStructuralFeature>> singlesGiven = new HashSet<>();
  private int depth;

  /** The metamodels against which a file is read. */
  interface Packages {
    @Nullable EPackage find(String nsUri);

    /** Returns the namespace URIs to offer when one is not found. */
    Collection<String> nsUris();

    /** Learns of the metamodels in the value of a schemaLocation attribute. */
    void addSchemaLocations(Path model, String locations);
  }

  private XmiReader(XmiFile file, Packages known) {
    super(file.resource(), new InertValues(file.resource()), new HashMap<>(OPTIONS));
    this.file = file;
    this.known = known;
  }

  /** Fills the file's resource. Links to other files are left as proxies. */
  static void read(XmiFile file, Packages known) {
    XmiReader reader = new XmiReader(file, known);
    try {
      XmlParser.parse(file.source(), reader);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // EMF lets many kinds of exception escape on files that no EMF program would write.
      throw new InputException(
          reader.here(""), "this element is not valid XMI: " + e.getMessage(), e);
    }
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (++depth > DEEPEST_ELEMENT) {
      throw new InputException(here(""), Nesting.TOO_DEEP);
    }
    if (depth == 1) {
      known.addSchemaLocations(file.path(), SchemaLocations.in(attributes));
    }
    super.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
    super.endElement(uri, localName, name);
  }

  @Override
  public void endDocument() {
    for (EObject root : file.resource().getContents()) {
      if (root.eIsProxy()) {
        throw file.fault(
            root, "href", "a root cannot be a link; remove its href, or name that file");
      }
    }
    file.indexIds();
    super.endDocument();
    Nesting.check(file);
  }

  /** EMF would keep the last of several values, and lose the others. */
  @Override
  protected void handleFeature(String prefix, String name) {
    EObject owner = objects.peekEObject();
    EStructuralFeature feature = owner == null ? null : owner.eClass().getEStructuralFeature(name);
    if (feature != null && !feature.isMany() && !singlesGiven.add(Map.entry(owner, feature))) {
      throw severalValues(feature);
    }
    super.handleFeature(prefix, name);
    EObject child = objects.peekEObject();
    if (feature instanceof EReference link
        && !link.isContainment()
        && child != null
        && child != owner
        && !child.eIsProxy()) {
      throw new InputException(
          here(name),
          "'" + name + "' links to objects and cannot contain one; name its target with href");
    }
  }

  private InputException severalValues(EStructuralFeature feature) {
    return new InputException(
        here(feature.getName()),
        "'"
            + feature.getName()
            + "' takes one value, but has several; remove the others, or raise its upperBound");
  }

  @Override
  protected void processObject(@Nullable EObject object) {
    if (object != null) {
      file.add(object, getLineNumber(), getColumnNumber());
    }
    super.processObject(object);
  }

  @Override
  protected EPackage getPackageForURI(@Nullable String nsUri) {
    EPackage found = nsUri == null ? null : known.find(nsUri);
    if (found == null) {
      throw new InputException(
          here(nsUri == null ? "" : nsUri), XmiFaults.unknownPackage(nsUri, known.nsUris()));
    }
    return found;
  }

  @Override
  protected void setValueFromId(EObject object, EReference reference, String ids) {
    boolean plain = ids.indexOf(':') < 0 && ids.indexOf(' ') < 0;
    if (plain) {
      super.setValueFromId(object, reference, ids);
      return;
    }
    Collection<String> links = tidy(ids, reference);
    if (links.size() > 1 && !reference.isMany()) {
      throw severalValues(reference);
    }
    super.setValueFromId(object, reference, String.join(" ", links));
  }

  /**
   * Drops the repeats that programs write into unique lists. Also marks IDs that hold a colon,
   * which EMF would take for the type of the next link, and lose.
   */
  private static Collection<String> tidy(String ids, EReference reference) {
    Collection<String> links = reference.isUnique() ? new LinkedHashSet<>() : new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(ids); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    String type = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean typeLike = word.indexOf(':') >= 0 && word.indexOf('#') < 0;
      if (typeLike && i + 1 < words.size() && words.get(i + 1).indexOf('#') >= 0) {
        type = word + " ";
      } else {
        links.add(typeLike ? "#" + word : type + word);
        type = "";
      }
    }
    return links;
  }

  @Override
  public void error(XMIException fault) {
    if (fault.getCause() instanceof InputException reported) {
      throw reported;
    }
    throw XmiFaults.explain(fault, file);
  }

  private Position here(String word) {
    return file.source().inTag(getLineNumber(), getColumnNumber(), word);
  }

  /** Refuses the values that EMF would read by running code, and reads dates in no local zone. */
  private static final class InertValues extends XMIHelperImpl {
    InertValues(XMLResource resource) {
      super(resource);
    }

    @Override
    protected @Nullable Object createFromString(
        EFactory factory, EDataType type, @Nullable String text) {
      if (text != null && JavaTypes.namesClasses(type)) {
        throw new IllegalArgumentException("such values name Java classes and are never loaded");
      }
      JavaTypes.checkSize(type, text);
      return super.createFromString(
          factory, type, text != null && Dates.isDate(type) ? Dates.withZone(text) : text);
    }
  }
}
