package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** One file while it is being loaded: its text, its objects and links, and where each stands. */
public final class Document {
  /** In XML, the place is the end of the object's start tag, which is all that a parser tells. */
  private record Tag(EObject object, int line, int column) {}

  /** Placing a flaw takes linear time, so past this many, one for each feature must do. */
  private static final int MOST_DETAILED_FLAWS = 100;

  private final Location location;
  private final boolean definesPackages;
  private final List<Tag> tags = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<List<Object>> flawsNoted = new HashSet<>();
  private final Set<String> sharedIds = new HashSet<>();
  private final Set<EClass> classesMet = new HashSet<>();
  private final Fragments fragments = new Fragments();
  private final ModelResource resource;
  private final byte[] bytes;
  private SourceText source;
  private boolean isXml;

  Document(Location location, boolean definesPackages) {
    this.location = location;
    this.definesPackages = definesPackages;
    bytes = location.bytes();
    source = new SourceText(location.toString(), "");
    resource = new ModelResource(location.uri());
  }

  /** Decodes the file as UTF-8 or UTF-16. */
  public SourceText readText(Comments comments) {
    String name = location.toString();
    source = new SourceText(name, Encodings.decode(name, bytes, StandardCharsets.UTF_8, comments));
    return source;
  }

  /** Decodes the file as its XML declaration says. */
  public SourceText readXml() {
    if (!isXml) {
      isXml = true;
      source = new SourceText(location.toString(), Encodings.decodeXml(location.toString(), bytes));
    }
    return source;
  }

  boolean startsLikeXml() {
    String start = Encodings.decodeStartOfXml(source.file(), Arrays.copyOf(bytes, 200));
    return start.stripLeading().matches("(?s)<[?!\\p{L}_].*");
  }

  public Location location() {
    return location;
  }

  public ModelResource resource() {
    return resource;
  }

  public Provenance provenance() {
    return Provenance.of(resource);
  }

  /** Tells whether the file is read for its packages, and not as a model. */
  boolean definesPackages() {
    return definesPackages;
  }

  boolean isXml() {
    return isXml;
  }

  SourceText source() {
    return source;
  }

  List<Link> links() {
    return links;
  }

  /** Notes where an object or a proxy stands. A proxy may be a child in another file. */
  public void add(EObject object, int line, int column) {
    tags.add(new Tag(object, line, column));
    if (classesMet.add(object.eClass())) {
      Flaws.requireSound(object.eClass());
      MissingSupertype.of(object.eClass()).forEach(resource::add);
    }
  }

  /** Notes a link to an object of this file, or to a proxy. */
  public void link(EObject from, EReference reference, EObject to, int line, int column) {
    links.add(new Link(from, reference, null, to, line, column));
  }

  /** Notes a link to the object of this file that has an ID or a path. */
  void link(EObject from, EReference reference, String fragment, int line, int column) {
    links.add(new Link(from, reference, fragment, null, line, column));
  }

  /** Returns the object with an ID or a path, once {@link #indexIds} is done. */
  public @Nullable EObject find(String fragment) {
    return fragments.find(resource, fragment);
  }

  /** Makes a link absolute. */
  public URI resolve(URI link) {
    return link.isRelative() ? link.resolve(resource.getURI()) : link;
  }

  /** Says why a link leads to no file, and what would help. */
  public String explainMissing(String link) {
    try {
      return FileFinder.explainMissing(resolve(URI.createURI(link)), location);
    } catch (IllegalArgumentException notAUri) {
      return "write a file name or an nsURI";
    }
  }

  /** Makes links of the proxies that the reader has put in place of children. */
  void linkChildrenElsewhere() {
    for (Tag tag : tags) {
      InternalEObject child = (InternalEObject) tag.object();
      if (child.eIsProxy() && child.eInternalContainer() != null) {
        link(child.eInternalContainer(), child.eContainmentFeature(), child, tag.line, tag.column);
      }
    }
  }

  /** Returns the objects in the order of the file, without the proxies for those of other files. */
  public List<EObject> objects() {
    List<EObject> objects = new ArrayList<>(tags.size());
    for (Tag tag : tags) {
      if (!tag.object().eIsProxy()) {
        objects.add(tag.object());
      }
    }
    return objects;
  }

  /** Returns the place of an object, or of a word in its tag. Takes linear time. */
  Position positionOf(EObject object, String word) {
    for (Tag tag : tags) {
      if (tag.object() == object) {
        return at(tag.line(), tag.column(), word);
      }
    }
    EObject container = object.eContainer();
    return container == null ? Position.of(source.file()) : positionOf(container, word);
  }

  Position at(int line, int column, String word) {
    return isXml ? source.inTag(line, column, word) : source.at(line, column);
  }

  Position positionOf(Link link) {
    return at(link.line(), link.column(), link.word());
  }

  InputException fault(EObject object, String word, String reason) {
    return new InputException(positionOf(object, word), reason);
  }

  /** Notes something that the user should know, and that stops no job. */
  public void warn(Position position, String reason) {
    resource.add(Flaw.harmless(position, reason));
  }

  /** Notes a flaw in one feature of an object, unless one of its kind is known. */
  void flaw(EObject object, EStructuralFeature feature, Object kind, Supplier<Flaw> flaw) {
    Object detail = resource.flaws().size() < MOST_DETAILED_FLAWS ? kind : kind.getClass();
    if (flawsNoted.add(List.of(object.eClass(), feature, detail))) {
      resource.add(flaw.get());
    }
  }

  /** Enters all IDs in the resource. One that is used twice is a flaw in XML, and else an error. */
  public void indexIds() {
    for (EObject object : objects()) {
      claim(resource.getID(object), object, null);
      claim(EcoreUtil.getID(object), object, object.eClass().getEIDAttribute());
    }
  }

  boolean isShared(String id) {
    return sharedIds.contains(id);
  }

  private void claim(@Nullable String id, EObject object, @Nullable EAttribute attribute) {
    EObject first = id == null ? object : resource.claim(id, object);
    if (id == null || first == object) {
      return;
    }
    sharedIds.add(id);
    EClass type = object.eClass();
    Supplier<Flaw> flaw =
        () ->
            new Flaw(
                positionOf(object, id),
                "duplicate ID '%s': the %s on line %d has it too; rename one of them"
                    .formatted(id, first.eClass().getName(), positionOf(first, id).line()),
                null,
                job -> job.namesObjects() || (attribute != null && job.include(type, attribute)));
    if (!isXml) {
      throw new InputException(flaw.get().position(), flaw.get().reason());
    }
    flaw(object, requireNonNullElse(attribute, EcorePackage.Literals.EATTRIBUTE__ID), id, flaw);
  }

  /** Leaves in the resource the line on which each object starts. */
  void keepLines() {
    String[] lines = source.text().split("\n", -1);
    for (Tag tag : tags) {
      int line = Math.min(tag.line(), lines.length);
      int column = isXml ? lines[line - 1].lastIndexOf('<', tag.column() - 2) : tag.column() - 1;
      while (column < 0 && line > 1) {
        line--;
        column = lines[line - 1].lastIndexOf('<');
      }
      resource
          .positions()
          .put(tag.object(), new Position(source.file(), line, column + 1, lines[line - 1]));
    }
  }
}
