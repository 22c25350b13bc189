package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/**
 * Finds the flaws of a metamodel that would make models or patterns misbehave. Each is noted for
 * the class or feature that has it, which is then made harmless so that the rest can be used.
 */
final class MetamodelCheck {
  private static final int DEEPEST_INHERITANCE = 200;
  private static final String XML_NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.-]*";

  private final Document file;
  private final List<EObject> elements = new ArrayList<>();
  private final Set<EObject> flawed = new HashSet<>();

  MetamodelCheck(Document file) {
    this.file = file;
    for (EObject object : file.objects()) {
      if (LazyCaches.isDefinition(object)) {
        elements.add(object);
      }
    }
    for (Flaw flaw : file.resource().flaws()) {
      if (flaw.element() instanceof EObject element) {
        flawed.add(element);
      }
    }
  }

  /** Each check must be done for all linked files before the next one walks their classes. */
  void checkClassifiers() {
    for (EObject object : elements) {
      if (object instanceof EPackage metamodel) {
        checkPrefix(metamodel);
        checkNames(metamodel.getEClassifiers(), metamodel);
      } else if (object instanceof EClass type) {
        type.getEGenericSuperTypes().removeIf(above -> !(above.getEClassifier() instanceof EClass));
      }
    }
    for (EObject object : elements) {
      if (object instanceof EClass type) {
        checkInheritance(type);
      }
    }
  }

  void checkTypes() {
    for (EObject object : elements) {
      if (object instanceof EAttribute attribute) {
        checkAttribute(attribute);
      } else if (object instanceof EReference reference && !isTyped(reference, EClass.class)) {
        flaw(reference, "eType", "needs a class as its eType");
        reference.setEType(EcorePackage.Literals.EOBJECT);
      }
    }
  }

  void checkFeatures() {
    List<EReference> unpaired = new ArrayList<>();
    for (EObject object : elements) {
      if (object instanceof EClass type) {
        checkNames(type.getEAllStructuralFeatures(), type);
      } else if (object instanceof EReference reference && reference.getEOpposite() != null) {
        String complaint = complaintAboutOpposite(reference);
        if (complaint != null) {
          flaw(reference, "eOpposite", complaint);
          unpaired.add(reference);
        }
      }
    }
    unpaired.forEach(this::unpair);
  }

  private void checkPrefix(EPackage metamodel) {
    String prefix = requireNonNullElse(metamodel.getNsPrefix(), "");
    if (!prefix.isEmpty() && (!prefix.matches(XML_NAME) || prefix.matches("xml(ns)?|xmi|xsi"))) {
      String usable = "_" + prefix.replaceAll("[^A-Za-z0-9]", "_");
      file.warn(
          file.positionOf(metamodel, prefix),
          "XML cannot hold the nsPrefix '" + prefix + "', so models are saved with " + usable);
      metamodel.setNsPrefix(usable);
    }
  }

  private void checkNames(List<? extends ENamedElement> members, ENamedElement owner) {
    Map<String, ENamedElement> named = new HashMap<>();
    for (ENamedElement member : members) {
      String name = requireNonNullElse(member.getName(), "");
      EObject culprit = member.eContainer() == owner ? member : owner;
      ENamedElement namesake = named.putIfAbsent(name, member);
      if (name.isBlank()) {
        note(member, culprit, "", "an element of " + owner.getName() + " has no name; add one");
        member.setName("unnamed" + named.size());
      } else if (name.chars().anyMatch(letter -> "<&\"".indexOf(letter) >= 0)) {
        note(member, culprit, "name", "XMI cannot hold the name '" + name + "'; rename it");
      } else if (namesake != null) {
        String reason = owner.getName() + " has two elements named '" + name + "'; rename one";
        // Only the one that the name leads to can be asked for.
        ENamedElement found =
            owner instanceof EClass type
                ? type.getEStructuralFeature(name)
                : ((EPackage) owner).getEClassifier(name);
        note(found, culprit, name, reason);
      }
    }
  }

  private void checkInheritance(EClass type) {
    Set<EClass> seen = new HashSet<>();
    List<EClass> level = List.of(type);
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<EClass> above = new ArrayList<>();
      for (EClass member : level) {
        member.getESuperTypes().stream().filter(seen::add).forEach(above::add);
      }
      if (seen.contains(type)) {
        String reason = "inherits from itself; remove a supertype of the cycle";
        flaw(type, "eSuperTypes", reason);
        for (EClass other : seen) {
          note(other, type, "eSuperTypes", "class " + type.getName() + " " + reason);
        }
        type.getEGenericSuperTypes().clear();
        return;
      } else if (depth > DEEPEST_INHERITANCE) {
        throw file.fault(
            type,
            "eSuperTypes",
            "class %s inherits through more than %d levels; remove a supertype"
                .formatted(type.getName(), DEEPEST_INHERITANCE));
      }
      level = above;
    }
  }

  /** A generic type whose link was not resolved counts as EObject or EJavaObject. */
  private static boolean isTyped(EStructuralFeature feature, Class<?> kind) {
    EGenericType generic = feature.getEGenericType();
    return kind.isInstance(feature.getEType())
        && feature.getEType().getEPackage() != null
        && (generic.getEClassifier() != null || generic.getETypeParameter() != null);
  }

  private void checkAttribute(EAttribute attribute) {
    if (!isTyped(attribute, EDataType.class)) {
      flaw(attribute, "eType", "needs a data type such as EString as its eType");
      attribute.setEType(EcorePackage.Literals.ESTRING);
    }
    EDataType type = (EDataType) attribute.getEType();
    String literal = attribute.getDefaultValueLiteral();
    if (literal != null && JavaTypes.namesClasses(type)) {
      flaw(attribute, literal, "has a default that names a Java class; remove it");
      attribute.setDefaultValueLiteral(null);
    } else if (literal != null && !literal.isEmpty() && type.isSerializable()) {
      try {
        attribute.setDefaultValueLiteral(usableDefault(type, literal));
      } catch (RuntimeException e) {
        flaw(attribute, literal, "needs a default that is a valid " + type.getName());
        attribute.setDefaultValueLiteral(null);
      }
    }
  }

  private static String usableDefault(EDataType type, String literal) {
    if (type instanceof EEnum choices
        && choices.getEEnumLiteralByLiteral(literal) == null
        && choices.getEEnumLiteral(literal) != null) {
      return choices.getEEnumLiteral(literal).getLiteral();
    }
    Literals.parse(type, literal);
    return Dates.isDate(type) ? Dates.withZone(literal) : literal;
  }

  private static @Nullable String complaintAboutOpposite(EReference reference) {
    EReference opposite = reference.getEOpposite();
    EClass target = (EClass) reference.getEType();
    String named = "has the opposite '" + opposite.getName() + "', ";
    if (!target.getEAllReferences().contains(opposite)) {
      return named + "which must be a feature of " + target.getName();
    } else if (opposite.getEOpposite() != reference) {
      return named + "which does not name it back; set both ends";
    }
    return reference.isContainment() && (opposite.isContainment() || opposite.isMany())
        ? named + "which must be single-valued and not a containment"
        : null;
  }

  /** The other end misses the links that EMF would have added to it, so it shares the flaw. */
  private void unpair(EReference reference) {
    EReference opposite = reference.getEOpposite();
    reference.setEOpposite(null);
    if (opposite != null
        && (opposite.getEOpposite() == null || opposite.getEOpposite() == reference)) {
      for (Flaw flaw : List.copyOf(file.resource().flaws())) {
        if (flaw.element() == reference && opposite.eResource() instanceof ModelResource home) {
          home.add(new Flaw(flaw.position(), flaw.reason(), opposite, flaw.stops()));
          opposite.setEOpposite(null);
        }
      }
    }
  }

  private void flaw(ENamedElement element, String word, String complaint) {
    String owner = element.eContainer() instanceof EClass type ? type.getName() + "." : "class ";
    note(element, element, word, owner + element.getName() + " " + complaint);
  }

  private void note(ENamedElement element, EObject culprit, String word, String reason) {
    if (flawed.add(element)) {
      ModelResource home = element.eResource() instanceof ModelResource own ? own : file.resource();
      home.add(new Flaw(file.positionOf(culprit, word), reason, element, job -> false));
    }
  }
}
