package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.NearestName;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The links of a YAML or JSON file, which wait until all its objects exist. */
final class TypedLinks {
  static final String KEY = "$ref";

  private record Pending(EObject source, EReference reference, Value target) {}

  private final Document document;
  private final SourceText source;
  private final Classes classes;
  private final List<Pending> pending = new ArrayList<>();
  private final IdentityHashMap<Value, EObject> objects = new IdentityHashMap<>();
  private @Nullable Map<String, List<EObject>> byName;

  TypedLinks(Document document, SourceText source, Classes classes) {
    this.document = document;
    this.source = source;
    this.classes = classes;
  }

  /** Lets an alias of the mapping stand for the first object that was made from it. */
  void noteObject(Value.Mapping values, EObject object) {
    objects.putIfAbsent(values, object);
  }

  void add(EObject from, EReference reference, Value target) {
    pending.add(new Pending(from, reference, target));
  }

  boolean areSpelledOut() {
    return pending.stream().allMatch(link -> link.target instanceof Value.Mapping);
  }

  /** Returns the proxy for a child that is stored in another file. */
  EObject proxyForChild(EReference containment, Value.Mapping link) {
    String address = addressIn(link);
    if (address.indexOf('#') <= 0) {
      throw fault(
          link,
          "'"
              + containment.getName()
              + "' contains its objects; write this one here, or link to another file");
    }
    EObject proxy = proxy(address, classes.ofChild(link, containment), link);
    document.add(proxy, link.place().line(), link.place().column());
    return proxy;
  }

  void resolve() {
    for (Pending link : pending) {
      EObject target = targetOf(link);
      Value.Place place = link.target.place();
      if (!link.reference.isContainer()) {
        document.link(link.source, link.reference, target, place.line(), place.column());
      } else if (!target.eIsProxy() && link.source.eGet(link.reference) != target) {
        throw fault(
            link.target,
            "'"
                + link.reference.getName()
                + "' must be the object that this one is written in; move it there");
      }
    }
  }

  private EObject targetOf(Pending link) {
    EClass expected = link.reference.getEReferenceType();
    if (objects.containsKey(link.target)) {
      return objects.get(link.target);
    } else if (link.target instanceof Value.Mapping spelled && spelled.get(KEY) != null) {
      Value type = spelled.get(Classes.KEY);
      return at(addressIn(spelled), type == null ? expected : classes.named(type, expected), link);
    } else if (link.target instanceof Value.Scalar scalar && scalar.text() != null) {
      EObject holder = document.resource().holderOf(scalar.text());
      return holder != null ? holder : at(scalar.text(), expected, link);
    }
    throw fault(
        link.target,
        "'"
            + link.reference.getName()
            + "' links to objects that are written elsewhere; give the ID of one");
  }

  private EObject at(String address, EClass type, Pending link) {
    EObject found = document.find(address.startsWith("#") ? address.substring(1) : address);
    List<EObject> named = found == null ? named(address, type) : List.of(found);
    if (named.size() > 1) {
      throw fault(
          link.target,
          "several objects have the name '"
              + address
              + "'; rename one, or give this one an \"@id\" and link to that");
    } else if (named.size() == 1) {
      return named.get(0);
    } else if (address.indexOf('#') > 0) {
      return proxy(address, type, link.target);
    }
    List<String> ids =
        document.objects().stream()
            .filter(type::isInstance)
            .flatMap(
                object ->
                    Stream.ofNullable(
                        EcoreUtil.getID(object) != null ? EcoreUtil.getID(object) : nameOf(object)))
            .toList();
    throw fault(
        link.target,
        "unresolved link: no %s in this file has the ID, name or path '%s'; %s"
            .formatted(
                type.getName(),
                address,
                NearestName.among(address, ids)
                    .map(id -> "did you mean '" + id + "'?")
                    .orElse(
                        address.contains(" ") && link.reference.isMany()
                            ? "write a list as [a, b]"
                            : "correct the link or add the object")));
  }

  /** People link by name, whether or not the metamodel calls that an ID. */
  private List<EObject> named(String name, EClass type) {
    if (byName == null) {
      byName = new HashMap<>();
      for (EObject object : document.objects()) {
        if (nameOf(object) != null) {
          byName.computeIfAbsent(nameOf(object), unused -> new ArrayList<>(1)).add(object);
        }
      }
    }
    return byName.getOrDefault(name, List.of()).stream().filter(type::isInstance).toList();
  }

  private static @Nullable String nameOf(EObject object) {
    for (String key : List.of("id", "name")) {
      if (object.eClass().getEStructuralFeature(key) instanceof EAttribute label
          && !label.isMany()
          && !label.isDerived()
          && object.eIsSet(label)) {
        return String.valueOf(object.eGet(label));
      }
    }
    return null;
  }

  /** A proxy cannot have an abstract class; one of no class must be resolved, or is an error. */
  private EObject proxy(String address, EClass type, Value link) {
    InternalEObject proxy =
        (InternalEObject)
            EcoreUtil.create(type.isAbstract() ? EcorePackage.Literals.EOBJECT : type);
    try {
      proxy.eSetProxyURI(document.resolve(URI.createURI(address)));
    } catch (IllegalArgumentException notAUri) {
      throw fault(link, "'" + address + "' is no ID, and no link of the form file#id; correct it");
    }
    return proxy;
  }

  private String addressIn(Value.Mapping link) {
    for (Map.Entry<String, Value.Member> member : link.members().entrySet()) {
      if (!member.getKey().equals(KEY) && !member.getKey().equals(Classes.KEY)) {
        throw fault(
            member.getValue().value(),
            "a link has only $ref and eClass; remove '" + member.getKey() + "'");
      }
    }
    if (link.get(KEY) instanceof Value.Scalar address && address.text() != null) {
      return address.text();
    }
    throw fault(link, "$ref takes an ID, a path, or a link of the form file#id");
  }

  private InputException fault(Value value, String reason) {
    return new InputException(source.at(value.place().line(), value.place().column()), reason);
  }
}
