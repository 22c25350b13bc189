package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.Literals;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.PackageFamily;
import dev.cairn.matcher.internal.io.SourceText;
import dev.cairn.matcher.internal.io.StoredValues;
import dev.cairn.matcher.internal.io.XmiFaults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/** Makes the objects of a model from the values of its file. */
final class ModelBuilder {
  /** The keys for an object's xmi:id; emfjson has used both. */
  static final List<String> ID_KEYS = List.of("@id", "_id");

  private final Document document;
  private final SourceText source;
  private final Classes classes;
  private final TypedLinks links;
  private boolean namesClassesInFull = true;

  ModelBuilder(Document document, SourceText source, Metamodels metamodels) {
    this.document = document;
    this.source = source;
    classes = new Classes(document, source, metamodels);
    links = new TypedLinks(document, source, classes);
  }

  void build(List<Value> documents) {
    List<Value> given = documents.stream().filter(value -> !isNull(value)).toList();
    if (given.isEmpty()) {
      throw new InputException(
          Position.of(source.file()), "the file is empty; write {} for a root with nothing in it");
    }
    for (Value top : given) {
      for (Value root : itemsOf(top)) {
        Value.Mapping object = requireObject(root, "a model");
        namesClassesInFull &= object.get(Classes.KEY) != null;
        ((InternalEList<EObject>) document.resource().getContents())
            .addUnique(create(object, classes.ofRoot(object)));
      }
    }
    document.indexIds();
    links.resolve();
  }

  /** Tells whether classes and links were all written as emfjson writes them. */
  boolean isSpelledOut() {
    return namesClassesInFull && links.areSpelledOut();
  }

  private EObject create(Value.Mapping values, EClass type) {
    EObject object = EcoreUtil.create(type);
    document.add(object, values.place().line(), values.place().column());
    links.noteObject(values, object);
    for (Map.Entry<String, Value.Member> member : values.members().entrySet()) {
      String key = member.getKey();
      Value value = member.getValue().value();
      EStructuralFeature feature = type.getEStructuralFeature(key);
      if (key.equals(Classes.KEY)) {
        namesClassesInFull &= textOf(value, key).contains("#");
      } else if (feature != null) {
        fill(object, feature, member.getValue());
      } else if (ID_KEYS.contains(key)) {
        claimId(object, value, key);
      } else if (!key.equals("$schema")) {
        throw fault(
            member.getValue().key(),
            XmiFaults.unknownFeature(type, key) + adviceOnSubclass(type, key));
      }
    }
    return object;
  }

  private void claimId(EObject object, Value value, String key) {
    if (!isNull(value)) {
      document.resource().setID(object, textOf(value, key));
    }
  }

  private static String adviceOnSubclass(EClass type, String key) {
    for (EClass other : PackageFamily.classesOf(List.of(type.getEPackage()))) {
      if (type.isSuperTypeOf(other) && other.getEStructuralFeature(key) != null) {
        return " (its subclass " + other.getName() + " has it; name that with eClass)";
      }
    }
    return "";
  }

  private void fill(EObject object, EStructuralFeature feature, Value.Member member) {
    String name = "'" + feature.getName() + "'";
    Value value = member.value();
    if ((feature.isDerived() && (feature.isTransient() || !feature.isChangeable()))
        || FeatureMapUtil.isFeatureMap(feature)) {
      throw fault(
          member.key(),
          name + " is computed from other features, or is a feature map; remove it, or use XML");
    }
    List<Value> items = isNull(value) && feature.isMany() ? List.of() : itemsOf(value);
    if (!feature.isMany() && value instanceof Value.Sequence) {
      throw fault(
          value.place(),
          name + " takes one value, and not a list; remove the brackets, or raise its upper bound");
    }
    try {
      if (items.isEmpty() && feature.isUnsettable()) {
        StoredValues.list(object, feature).clear();
      } else if (feature instanceof EAttribute attribute) {
        items.forEach(item -> add(object, attribute, read(attribute, item)));
      } else if (isMap(feature) && value instanceof Value.Mapping entries) {
        entries
            .members()
            .forEach(
                (key, entry) ->
                    add(object, feature, entry((EClass) feature.getEType(), key, entry)));
      } else {
        items.forEach(item -> refer(object, (EReference) feature, item));
      }
    } catch (InputException fault) {
      throw fault;
    } catch (RuntimeException refusal) {
      throw fault(member.key(), name + " cannot be set (" + refusal.getMessage() + "); remove it");
    }
  }

  static boolean isMap(EStructuralFeature feature) {
    return feature instanceof EReference entries
        && entries.isContainment()
        && entries.isMany()
        && "java.util.Map$Entry".equals(entries.getEType().getInstanceClassName())
        && entries.getEReferenceType().getEStructuralFeature("value") != null
        && entries.getEReferenceType().getEStructuralFeature("key") instanceof EAttribute;
  }

  private EObject entry(EClass type, String key, Value.Member value) {
    Map<String, Value.Member> members = new LinkedHashMap<>();
    members.put("key", new Value.Member(value.key(), new Value.Scalar(key, true, value.key())));
    members.put("value", value);
    return create(new Value.Mapping(members, value.key()), type);
  }

  private void refer(EObject object, EReference reference, Value item) {
    if (isNull(item) && !reference.isMany()) {
      if (reference.isUnsettable()) {
        object.eSet(reference, null);
      }
    } else if (!reference.isContainment()) {
      links.add(object, reference, item);
    } else if (item instanceof Value.Mapping child && child.get(TypedLinks.KEY) != null) {
      EObject proxy = links.proxyForChild(reference, child);
      add(object, reference, proxy);
    } else {
      Value.Mapping child =
          requireObject(item, "'" + reference.getName() + "' contains its objects, so each");
      add(object, reference, create(child, classes.ofChild(child, reference)));
    }
  }

  private static void add(EObject object, EStructuralFeature feature, @Nullable Object value) {
    if (feature.isMany()) {
      StoredValues.list(object, feature).addUnique(value);
    } else {
      object.eSet(feature, value);
    }
  }

  private @Nullable Object read(EAttribute attribute, Value value) {
    EDataType type = attribute.getEAttributeType();
    if (isNull(value)) {
      Class<?> javaClass = type.getInstanceClass();
      if (type instanceof EEnum || (javaClass != null && javaClass.isPrimitive())) {
        throw fault(
            value.place(),
            "'"
                + attribute.getName()
                + "' has no value; give it one, or leave it out for its default");
      }
      return null;
    }
    String text = textOf(value, attribute.getName());
    try {
      return Scalars.read(type, text, ((Value.Scalar) value).isString());
    } catch (RuntimeException refusal) {
      throw fault(value.place(), Literals.explain(attribute, text, refusal));
    }
  }

  private String textOf(Value value, String key) {
    if (value instanceof Value.Scalar scalar && scalar.text() != null) {
      return scalar.text();
    }
    throw fault(
        value.place(),
        "'" + key + "' takes a plain value here; if this is a text, put it in quotes");
  }

  private Value.Mapping requireObject(Value value, String what) {
    if (value instanceof Value.Mapping object) {
      return object;
    }
    throw fault(value.place(), what + " is written as features with values, such as {name: a}");
  }

  private static List<Value> itemsOf(Value value) {
    return value instanceof Value.Sequence list ? list.items() : List.of(value);
  }

  private static boolean isNull(Value value) {
    return value instanceof Value.Scalar scalar && scalar.text() == null;
  }

  private InputException fault(Value.Place place, String reason) {
    return new InputException(source.at(place.line(), place.column()), reason);
  }
}
