package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * EMF's XML handler, made to stop at the first fault, never to open anything by itself, and to
 * leave the setting of links to {@link LinkedFiles}.
 */
final class XmiReader extends SAXXMIHandler {
  /** What the root element shows a file to be. */
  enum Dialect {
    XMI,
    SCHEMA,
    PNML
  }

  /** Around the objects may stand an xmi:XMI element, and in them values. */
  private static final int DEEPEST_ELEMENT = Nesting.DEEPEST + 2;

  private final Document file;
  private final Namespaces namespaces;
  private final Set<Map.Entry<EObject, EStructuralFeature>> singlesGiven = new HashSet<>();
  private final Dialect dialect;
  private int depth;

  private XmiReader(Document file, Namespaces namespaces, Dialect dialect) {
    super(file.resource(), new InertValues(file.resource()), options(namespaces, dialect));
    this.file = file;
    this.namespaces = namespaces;
    this.dialect = dialect;
  }

  private static Map<String, Object> options(Namespaces namespaces, Dialect dialect) {
    Map<String, Object> options = new HashMap<>();
    options.put(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true);
    options.put(XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
    if (dialect == Dialect.SCHEMA) {
      options.put(XMLResource.OPTION_EXTENDED_META_DATA, SchemaXml.metaData(namespaces::find));
      options.put(XMLResource.OPTION_LAX_WILDCARD_PROCESSING, true);
    }
    return options;
  }

  /** Returns the file's dialect. If that is not the expected one, nothing was read. */
  static Dialect read(Document file, Metamodels metamodels, Dialect expected) {
    Namespaces namespaces = new Namespaces(file, metamodels);
    XmiReader reader = new XmiReader(file, namespaces, expected);
    try {
      XmlParser.parse(file.readXml(), new ForeignRoots(reader, file, namespaces));
      return expected;
    } catch (OtherDialect other) {
      return other.dialect;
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
    if (depth == 1 && dialect == Dialect.XMI && !name.endsWith(":XMI")) {
      requireXmi(name, attributes);
    }
    file.provenance().usesXmiType |= attributes.getValue("xmi:type") != null;
    super.startElement(uri, localName, name, attributes);
  }

  private void requireXmi(String root, Attributes attributes) {
    String element = root.substring(root.indexOf(':') + 1);
    EPackage metamodel = namespaces.find(namespaces.of(root, attributes));
    if (metamodel == null && element.equals("pnml")) {
      throw new OtherDialect(Dialect.PNML);
    } else if (metamodel != null
        && SchemaXml.isRoot(metamodel, element, file.provenance().xmiVersion != null)) {
      throw new OtherDialect(Dialect.SCHEMA);
    }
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
    file.provenance().hasExtensions = !file.resource().getEObjectToExtensionMap().isEmpty();
  }

  @Override
  protected void handleFeature(String prefix, String name) {
    EObject owner = objects.peekEObject();
    EStructuralFeature feature = owner == null ? null : getFeature(owner, prefix, name, true);
    if (feature != null
        && feature.getUpperBound() == 1
        && !singlesGiven.add(Map.entry(owner, feature))) {
      noteSeveralValues(owner, feature);
    }
    if (feature instanceof EReference children && children.isContainment()) {
      requireTypeOfChildren(children);
    }
    super.handleFeature(prefix, name);
  }

  /** Without its type, the children of a feature can be read only if they name their own. */
  private void requireTypeOfChildren(EReference children) {
    if (children.getEType() == EcorePackage.Literals.EOBJECT && getXSIType() == null) {
      Flaws.requireSound(children);
    }
  }

  /** EMF keeps the last, and loses the others without a word. */
  private void noteSeveralValues(EObject owner, EStructuralFeature feature) {
    String reason =
        "'%s' takes one value, but has several, and all but the last would be lost; remove the others, or raise its upperBound"
            .formatted(feature.getName());
    if (feature instanceof EReference children && children.isContainment()) {
      throw new InputException(here(feature.getName()), reason);
    }
    EClass type = owner.eClass();
    file.flaw(
        owner,
        feature,
        reason,
        () -> new Flaw(here(feature.getName()), reason, null, job -> job.include(type, feature)));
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
    EPackage found =
        dialect == Dialect.SCHEMA ? extendedMetaData.getPackage(nsUri) : namespaces.find(nsUri);
    if (found == null) {
      throw new InputException(here(nsUri == null ? "" : nsUri), namespaces.explainMissing(nsUri));
    }
    return found;
  }

  /** In a schema, {@code href} can be an attribute like any other. */
  @Override
  protected void handleObjectAttribs(EObject object) {
    if (dialect == Dialect.SCHEMA) {
      boolean isFeature = extendedMetaData.getAttribute(object.eClass(), null, "href") != null;
      hrefAttribute = isFeature ? null : XMLResource.HREF;
    }
    super.handleObjectAttribs(object);
  }

  @Override
  protected void setFeatureValue(
      EObject object, EStructuralFeature feature, @Nullable Object value, int position) {
    if (value instanceof EObject target && feature instanceof EReference reference) {
      if (isPlainLink(object, reference)) {
        file.link(object, reference, target, getLineNumber(), getColumnNumber());
        return;
      } else if (!reference.getEType().isInstance(target)) {
        // EMF lets it into a list unchecked.
        throw new InputException(here(feature.getName()), XmiFaults.wrongClass(reference, target));
      }
    } else if (value != null && feature.getEType() == EcorePackage.Literals.EJAVA_OBJECT) {
      EClass type = object.eClass();
      String reason = Literals.explain(feature, "", null);
      file.flaw(
          object,
          feature,
          reason,
          () -> new Flaw(here(feature.getName()), reason, null, job -> job.include(type, feature)));
    }
    super.setFeatureValue(object, feature, value, position);
  }

  /** Leaves to EMF the references that move objects, and those of substitution groups. */
  private static boolean isPlainLink(EObject object, EReference reference) {
    return !reference.isContainment()
        && !reference.isContainer()
        && object.eClass().getFeatureID(reference) >= 0;
  }

  @Override
  protected void setValueFromId(EObject object, EReference reference, String ids) {
    if (!isPlainLink(object, reference) || ids.isBlank()) {
      super.setValueFromId(object, reference, ids);
      return;
    }
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(ids); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    int before = file.links().size();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      // A word with a colon is the type of the next link if that has a URI, and else an ID.
      boolean typeLike = word.indexOf(':') >= 0 && word.indexOf('#') < 0;
      String type = "";
      if (typeLike && i + 1 < words.size() && words.get(i + 1).indexOf('#') >= 0) {
        type = word + " ";
        word = words.get(++i);
      }
      int hash = word.indexOf('#');
      if (hash > 0) {
        super.setValueFromId(object, reference, type + word);
      } else {
        file.link(object, reference, word.substring(hash + 1), getLineNumber(), getColumnNumber());
      }
    }
    if (!reference.isMany() && file.links().size() > before + 1 && Set.copyOf(words).size() > 1) {
      noteSeveralValues(object, reference);
    }
  }

  @Override
  public void error(XMIException fault) {
    if (fault.getCause() instanceof InputException reported) {
      throw reported;
    }
    throw XmiFaults.explain(fault, file);
  }

  private Position here(String word) {
    return file.at(getLineNumber(), getColumnNumber(), word);
  }

  /** An exception is the only way to stop a SAX parser. */
  private static final class OtherDialect extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final Dialect dialect;

    OtherDialect(Dialect dialect) {
      super(null, null, false, false);
      this.dialect = dialect;
    }
  }

  /** Keeps from EMF the values that it would read by running code. */
  private static final class InertValues extends XMIHelperImpl {
    InertValues(XMLResource resource) {
      super(resource);
    }

    @Override
    protected @Nullable Object createFromString(
        EFactory factory, EDataType type, @Nullable String text) {
      if (text == null || type.getEPackage() == XMLTypePackage.eINSTANCE) {
        JavaTypes.checkSize(type, text);
        return super.createFromString(factory, type, text);
      }
      return type == EcorePackage.Literals.EJAVA_OBJECT
          ? new Literals.Unread(text)
          : Literals.parse(type, text);
    }
  }
}
