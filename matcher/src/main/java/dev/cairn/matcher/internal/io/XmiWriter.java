package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.limit.DeepStack;
import dev.cairn.matcher.internal.limit.TooLargeException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Date;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.DanglingHREFException;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Writes a resource as if it were stored at another place, without changing it. */
final class XmiWriter extends XMIHelperImpl {
  /** EMF saves by recursion, and any thread has the stack for this many levels. */
  private static final int SHALLOW = 100;

  private final URI place;
  private final Map<Resource, Set<String>> sharedIds = new HashMap<>();

  private XmiWriter(XMLResource resource, URI place) {
    super(resource);
    this.place = place;
  }

  static void write(Resource model, Path file, OutputStream out) throws IOException {
    try {
      write(model, Locations.uriOf(file), out);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof Resource.IOWrappedException refusal) {
        throw cannotSave(file, refusal);
      }
      throw e.getCause();
    } catch (RuntimeException e) {
      throw cannotSave(file, e);
    }
  }

  private static InputException cannotSave(Path file, Exception failure) {
    String reason =
        failure.getCause() instanceof DanglingHREFException
            ? "it links to an object that is in no model; add that object or remove the link"
            : failure.getMessage();
    return new InputException(
        Position.of(file.toString()), "cannot save the model: " + reason, failure);
  }

  private static void write(Resource model, URI place, OutputStream out) {
    int depth = Nesting.depthOf(model);
    if (depth > Nesting.DEEPEST) {
      throw new TooLargeException(Nesting.TOO_DEEP);
    }
    if (depth > SHALLOW) {
      DeepStack.run(() -> save(model, place, out));
    } else {
      save(model, place, out);
    }
  }

  private static void save(Resource model, URI place, OutputStream out) {
    XMLResource xmi = model instanceof XMIResource already ? already : copyOf(model);
    Map<String, Object> options = new HashMap<>();
    options.put(XMLResource.OPTION_ENCODING, "UTF-8");
    options.put(Resource.OPTION_LINE_DELIMITER, "\n");
    options.put(XMLResource.OPTION_SKIP_ESCAPE_URI, false);
    options.put(XMLResource.OPTION_SCHEMA_LOCATION, true);
    Writer text =
        new EscapingWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), XmiWriter::escape);
    try {
      new EscapingSave(new XmiWriter(xmi, place)).save(xmi, text, options);
      text.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  @Override
  public URI deresolve(URI uri) {
    if (!uri.isFile()) {
      return uri;
    }
    // A resource made in Java may be named from the working directory.
    URI absolute = uri.isRelative() ? uri.resolve(Locations.uriOf(Path.of("any"))) : uri;
    return absolute.deresolve(place, true, true, false);
  }

  /** EMF misses a link to a removed object if that has an ID, and writes a file it cannot read. */
  @Override
  public String getIDREF(EObject target) {
    if (target.eResource() == null) {
      danglingHREFException = new DanglingHREFException("A link leads out of the model", "", 0, 0);
      return "";
    }
    return super.getIDREF(target);
  }

  @Override
  public @Nullable String convertToString(
      EFactory factory, EDataType type, @Nullable Object value) {
    return value instanceof Date date && Dates.isDate(type)
        ? Dates.toText(date)
        : super.convertToString(factory, type, value);
  }

  /** An ID or a key that would not lead back to the object gives way to its position. */
  @Override
  protected String getURIFragment(Resource container, EObject object) {
    String fragment = super.getURIFragment(container, object);
    boolean leadsBack =
        isId(fragment, container, object)
            ? isReadable(fragment)
                && !sharedIds.computeIfAbsent(container, SharedIds::in).contains(fragment)
            : fragment.indexOf('[') < 0 || container.getEObject(fragment) == object;
    return leadsBack ? fragment : pathTo(container, (InternalEObject) object);
  }

  private static boolean isReadable(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) <= ' ' || "#:/?&<\"".indexOf(id.charAt(i)) >= 0) {
        return false;
      }
    }
    return !id.isEmpty();
  }

  private static boolean isId(String fragment, Resource container, EObject object) {
    return fragment.equals(EcoreUtil.getID(object))
        || (container instanceof XMLResource xml && fragment.equals(xml.getID(object)));
  }

  private static String pathTo(Resource container, InternalEObject object) {
    Deque<String> segments = new ArrayDeque<>();
    InternalEObject child = object;
    while (child.eDirectResource() != container) {
      InternalEObject parent = child.eInternalContainer();
      segments.push(segment(parent, child));
      child = parent;
    }
    List<EObject> roots = container.getContents();
    segments.push(roots.size() > 1 ? "/" + roots.indexOf(child) : "/");
    return String.join("/", segments);
  }

  private static String segment(InternalEObject parent, EObject child) {
    return child.eContainingFeature() instanceof EReference keyed
            && !keyed.getEKeys().isEmpty()
            && parent.eGet(keyed) instanceof List<?> siblings
        ? "@" + keyed.getName() + "." + siblings.indexOf(child)
        : parent.eURIFragmentSegment(child.eContainingFeature(), child);
  }
}
