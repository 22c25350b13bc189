package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.limit.DeepStack;
import dev.cairn.matcher.internal.limit.TooLargeException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.DanglingHREFException;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.ElementHandlerImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.jspecify.annotations.Nullable;

/** Writes a resource as XML as if it were stored at another place, without changing it. */
final class XmiWriter {
  /** EMF saves by recursion, and any thread has the stack for this many levels. */
  private static final int SHALLOW = 100;

  private static final String END_OF_ROOTS = "</xmi:XMI>";

  private final Resource model;
  private final Path file;
  private final boolean followsSchema;
  private final Consumer<String> warnings;
  private final Provenance provenance;

  XmiWriter(Resource model, Path file, boolean followsSchema, Consumer<String> warnings) {
    this.model = model;
    this.file = file;
    this.followsSchema = followsSchema;
    this.warnings = warnings;
    provenance = Provenance.of(model);
  }

  void write(OutputStream out) throws IOException {
    try {
      int depth = Nesting.depthOf(model);
      if (depth > Nesting.DEEPEST) {
        throw new TooLargeException(Nesting.TOO_DEEP);
      } else if (depth > SHALLOW) {
        DeepStack.run(() -> save(out));
      } else {
        save(out);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof Resource.IOWrappedException refusal) {
        throw cannotSave(refusal);
      }
      throw e.getCause();
    } catch (RuntimeException e) {
      throw cannotSave(e);
    }
  }

  private InputException cannotSave(Exception failure) {
    String reason =
        failure.getCause() instanceof DanglingHREFException
            ? LinkNames.STRAY
            : failure.getMessage();
    return new InputException(
        Position.of(file.toString()), "cannot save the model: " + reason, failure);
  }

  private void save(OutputStream out) {
    XMLResource xmi = model instanceof XMIResource already ? already : copyOf(model);
    if (provenance.hasExtensions && xmi.getEObjectToExtensionMap().isEmpty()) {
      warnings.accept(
          "the input's xmi:Extension elements, which hold other tools' notes, are left out");
    }
    Helper helper = new Helper(xmi, new LinkNames(xmi, file));
    XMLSave save = followsSchema ? new SchemaSave(helper) : new EscapingSave(helper, provenance);
    Writer text =
        new EscapingWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), XmiWriter::escape);
    try {
      if (provenance.kept.isEmpty() || followsSchema) {
        save.save(xmi, text, options());
      } else {
        StringWriter whole = new StringWriter();
        save.save(xmi, whole, options());
        text.write(withKeptElements(whole.toString(), xmi));
      }
      text.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Object> options() {
    Map<String, Object> options = new HashMap<>();
    options.put(XMLResource.OPTION_ENCODING, "UTF-8");
    options.put(Resource.OPTION_LINE_DELIMITER, "\n");
    options.put(XMLResource.OPTION_SKIP_ESCAPE_URI, false);
    options.put(XMLResource.OPTION_SCHEMA_LOCATION, true);
    if (followsSchema) {
      options.put(XMLResource.OPTION_EXTENDED_META_DATA, SchemaXml.metaDataOf(model));
      options.put(XMLResource.OPTION_ELEMENT_HANDLER, new ElementHandlerImpl(false));
      options.put(XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE, true);
    } else if (provenance.usesXmiType) {
      options.put(XMIResource.OPTION_USE_XMI_TYPE, true);
      options.put(XMLResource.OPTION_SAVE_TYPE_INFORMATION, true);
    }
    return options;
  }

  private String withKeptElements(String xml, XMLResource xmi) {
    StringBuilder kept = new StringBuilder();
    for (KeptElement element : provenance.kept) {
      if (element.baseId().isEmpty() || xmi.getEObject(element.baseId()) != null) {
        kept.append("  ").append(element.xml()).append('\n');
      } else {
        warnings.accept(
            "a stereotype is left out, since its element '" + element.baseId() + "' is gone");
      }
    }
    String open =
        xml.contains(END_OF_ROOTS) ? xml : xml.replaceFirst("/>\\s*$", ">\n" + END_OF_ROOTS);
    return open.substring(0, open.lastIndexOf(END_OF_ROOTS)) + kept + END_OF_ROOTS + "\n";
  }

  /** EMF writes these as they are, which XML 1.1 refuses or takes for line ends. */
  private static @Nullable String escape(int character) {
    return (character >= 0x7F && character <= 0x9F) || character == 0x2028
        ? "&#" + character + ";"
        : null;
  }

  private static XMLResource copyOf(Resource model) {
    XMLResource copy = new XMIResourceImpl(model.getURI());
    copy.getContents().addAll(EcoreUtil.copyAll(model.getContents()));
    return copy;
  }

  /** Keeps the document's own schema locations, and adds none: they would name .ecore files. */
  private static final class SchemaSave extends XMLSaveImpl {
    SchemaSave(XMLHelper helper) {
      super(helper);
    }

    @Override
    protected void addNamespaceDeclarations() {
      declareSchemaLocation = false;
      Map<String, String> locations = Provenance.of(xmlResource).documentLocations;
      declareXSI |= !locations.isEmpty();
      locations.forEach(
          (attribute, value) -> doc.addAttribute("xsi:" + attribute, EscapingSave.escaped(value)));
      super.addNamespaceDeclarations();
    }
  }

  private static final class Helper extends XMIHelperImpl {
    private final LinkNames names;
    private boolean isDeclaring;

    Helper(XMLResource resource, LinkNames names) {
      super(resource);
      this.names = names;
    }

    @Override
    public URI deresolve(URI uri) {
      return isDeclaring ? names.asSchemaLocation(uri) : names.asWritten(uri);
    }

    /** EMF asks for these once all objects are written, to declare them in the root tag. */
    @Override
    public EPackage[] packages() {
      isDeclaring = true;
      return super.packages();
    }

    /**
     * EMF misses a link to a removed object if that has an ID, and writes a file it cannot read.
     */
    @Override
    public String getIDREF(EObject target) {
      if (target.eResource() == null) {
        danglingHREFException =
            new DanglingHREFException("A link leads out of the model", "", 0, 0);
        return "";
      }
      return super.getIDREF(target);
    }

    /** EMF would name the file that the model was loaded from. */
    @Override
    public @Nullable String getHREF(EObject target) {
      return !target.eIsProxy() && target.eResource() == resource
          ? "#" + names.fragment(resource, target)
          : super.getHREF(target);
    }

    @Override
    public @Nullable String convertToString(
        EFactory factory, EDataType type, @Nullable Object value) {
      return value instanceof Date || value instanceof Literals.Unread
          ? Literals.toText(type, value)
          : super.convertToString(factory, type, value);
    }

    @Override
    protected String getURIFragment(Resource container, EObject object) {
      return names.fragment(container, object);
    }
  }
}
