package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.LinkNames;
import dev.cairn.matcher.internal.io.Literals;
import dev.cairn.matcher.internal.io.StoredValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/** Turns a model into the values of a file at some place. */
final class ModelTree {
  private final Resource model;
  private final Path file;
  private final LinkNames names;
  private final boolean spellsOut;

  /** If it spells classes and links out, emfjson can read the file. */
  ModelTree(Resource model, Path file, boolean spellsOut) {
    this.model = model;
    this.file = file;
    this.spellsOut = spellsOut;
    names = new LinkNames(model, file);
  }

  Value build() {
    List<Value> roots = new ArrayList<>();
    model.getContents().forEach(root -> roots.add(object(root, null, 2)));
    return roots.size() == 1 ? roots.get(0) : new Value.Sequence(roots, Value.Place.NONE);
  }

  private Value object(EObject object, @Nullable EClass expected, int depth) {
    // Below an object may stand a list, and in that a link.
    if (depth + 2 > ValueAssembler.DEEPEST) {
      throw refusal(
          "its objects are nested deeper than the limit of "
              + ValueAssembler.DEEPEST
              + " levels of values");
    }
    Value.Mapping values = typed(object.eClass(), expected);
    if (model instanceof XMLResource xml && xml.getID(object) != null) {
      values.put(ModelBuilder.ID_KEYS.get(0), Value.Scalar.string(xml.getID(object)));
    }
    // An object's own values come before its children, so that they stay together.
    for (boolean children : new boolean[] {false, true}) {
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        boolean contains = feature instanceof EReference reference && reference.isContainment();
        if (contains == children && isSaved(feature) && object.eIsSet(feature)) {
          values.put(feature.getName(), feature(object, feature, depth));
        }
      }
    }
    return values;
  }

  private Value.Mapping typed(EClass type, @Nullable EClass expected) {
    Value.Mapping values = new Value.Mapping(new LinkedHashMap<>(), Value.Place.NONE);
    if (type != expected || type == EcorePackage.Literals.EOBJECT) {
      boolean isNear =
          !spellsOut
              && expected != null
              && expected != EcorePackage.Literals.EOBJECT
              && expected.getEPackage() == type.getEPackage();
      values.put(Classes.KEY, Value.Scalar.string(isNear ? type.getName() : Classes.uriOf(type)));
    }
    return values;
  }

  private static boolean isSaved(EStructuralFeature feature) {
    return !feature.isTransient()
        && !(feature.isDerived() && !feature.isChangeable())
        && !(feature instanceof EReference reference && reference.isContainer());
  }

  private Value feature(EObject object, EStructuralFeature feature, int depth) {
    if (FeatureMapUtil.isFeatureMap(feature) || feature.getName().equals(Classes.KEY)) {
      throw refusal(
          "the format has no place for " + object.eClass().getName() + "." + feature.getName());
    }
    List<Value> items = new ArrayList<>();
    for (Object value : StoredValues.of(object, feature)) {
      if (feature instanceof EAttribute attribute) {
        items.add(scalar(attribute, value));
      } else if (((EReference) feature).isContainment() && isHere((EObject) value)) {
        items.add(
            object(
                (EObject) value, (EClass) feature.getEType(), depth + (feature.isMany() ? 2 : 1)));
      } else {
        items.add(link((EReference) feature, (EObject) value));
      }
    }
    if (!feature.isMany()) {
      return items.isEmpty() ? Value.Scalar.bare(null) : items.get(0);
    }
    Value map = ModelBuilder.isMap(feature) ? asMap(items) : null;
    return map != null ? map : new Value.Sequence(items, Value.Place.NONE);
  }

  private Value scalar(EAttribute attribute, @Nullable Object value) {
    if (value != null && Literals.namesClasses(attribute.getEAttributeType())) {
      throw refusal("'" + attribute.getName() + "' holds a Java object");
    }
    return Scalars.write(attribute.getEAttributeType(), value);
  }

  /** Returns null unless each entry is a key of its own with a value, and nothing else. */
  private static @Nullable Value asMap(List<Value> entries) {
    Value.Mapping map = new Value.Mapping(new LinkedHashMap<>(), Value.Place.NONE);
    for (Value item : entries) {
      Value.Mapping entry = (Value.Mapping) item;
      Value value = entry.get("value");
      if (value == null
          || entry.members().size() != 2
          || !(entry.get("key") instanceof Value.Scalar key)
          || key.text() == null
          || map.get(key.text()) != null) {
        return null;
      }
      map.put(key.text(), value);
    }
    return map;
  }

  private boolean isHere(EObject child) {
    Resource home = ((InternalEObject) child).eDirectResource();
    return !child.eIsProxy() && (home == null || home == model);
  }

  private Value link(EReference reference, EObject target) {
    String id = spellsOut ? null : names.idOf(target);
    String address = id != null ? id : names.addressOf(target);
    if (address == null) {
      throw new InputException(
          Position.of(file.toString()), "cannot save the model: " + LinkNames.STRAY);
    }
    boolean isLocal = target.eResource() == model;
    if (id != null || (isLocal && !spellsOut && !names.isId(address))) {
      return Value.Scalar.string(address);
    }
    Value.Mapping link =
        typed(
            target.eClass(),
            spellsOut ? null : isLocal ? target.eClass() : reference.getEReferenceType());
    link.put(TypedLinks.KEY, Value.Scalar.string(address));
    return link;
  }

  private InputException refusal(String reason) {
    return new InputException(
        Position.of(file.toString()),
        "cannot save the model: " + reason + "; save it as XMI or XML");
  }
}
