package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reports the faults of an .ecore file that would make models or patterns misbehave. */
final class MetamodelCheck {
  private static final int DEEPEST_INHERITANCE = 200;
  private static final String XML_NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.-]*";

  private final XmiFile file;

  MetamodelCheck(XmiFile file) {
    this.file = file;
  }

  /** Must pass for all linked files before {@link #checkFeatures} walks their class hierarchies. */
  void checkClassifiers() {
    for (EObject object : file.objects()) {
      if (object instanceof EPackage metamodel) {
        String nsUri = metamodel.getNsURI();
        if (metamodel.getESuperPackage() == null && (nsUri == null || nsUri.isBlank())) {
          throw file.fault(object, "", "the package has no nsURI; add one, for models to name");
        }
        String prefix = Objects.requireNonNullElse(metamodel.getNsPrefix(), "");
        if (!prefix.isEmpty() && !prefix.matches(XML_NAME)) {
          throw file.fault(
              object, prefix, "no model can be saved with this nsPrefix; use letters and digits");
        }
        requireDistinctNames(metamodel.getEClassifiers(), metamodel);
      } else if (object instanceof EClass type) {
        checkInheritance(type);
      }
    }
  }

  void checkFeatures() {
    for (EObject object : file.objects()) {
      if (object instanceof EClass type) {
        requireDistinctNames(type.getEAllStructuralFeatures(), type);
      } else if (object instanceof EAttribute attribute) {
        checkAttribute(attribute);
      } else if (object instanceof EReference reference) {
        checkReference(reference);
      }
    }
  }

  private void requireDistinctNames(List<? extends ENamedElement> elements, ENamedElement owner) {
    Set<String> names = new HashSet<>();
    for (ENamedElement element : elements) {
      String name = element.getName();
      EObject culprit = element.eContainer() == owner ? element : owner;
      if (name == null || name.isBlank()) {
        throw file.fault(culprit, "", "an element of " + owner.getName() + " has no name; add one");
      }
      if (name.chars().anyMatch(letter -> "<&\"".indexOf(letter) >= 0)) {
        throw file.fault(culprit, "name", "XMI cannot hold the name '" + name + "'; rename it");
      }
      if (!names.add(name)) {
        throw file.fault(
            culprit, name, owner.getName() + " has two elements named '" + name + "'; rename one");
      }
    }
  }

  private void checkInheritance(EClass type) {
    Set<EClass> level = Set.of(type);
    for (int depth = 0; !level.isEmpty(); depth++) {
      Set<EClass> above = new HashSet<>();
      for (EClass member : level) {
        above.addAll(member.getESuperTypes());
      }
      if (above.contains(type)) {
        throw fault(type, "eSuperTypes", "inherits from itself; remove a supertype of the cycle");
      }
      if (depth > DEEPEST_INHERITANCE) {
        throw fault(
            type,
            "eSuperTypes",
            "inherits from a cycle, or through more than "
                + DEEPEST_INHERITANCE
                + " levels; remove a supertype");
      }
      level = above;
    }
  }

  private void checkAttribute(EAttribute attribute) {
    if (!(attribute.getEType() instanceof EDataType type)) {
      throw fault(attribute, "eType", "needs a data type such as EString as its eType");
    }
    String literal = attribute.getDefaultValueLiteral();
    if (literal != null && JavaTypes.namesClasses(type)) {
      throw fault(attribute, literal, "has a default that names a Java class; remove it");
    }
    if (literal != null && !literal.isEmpty() && type.isSerializable()) {
      try {
        JavaTypes.checkSize(type, literal);
        EcoreUtil.createFromString(type, Dates.isDate(type) ? Dates.withZone(literal) : literal);
      } catch (RuntimeException e) {
        throw fault(attribute, literal, "needs a default that is a valid " + type.getName());
      }
    }
  }

  private void checkReference(EReference reference) {
    if (!(reference.getEType() instanceof EClass target)) {
      throw fault(reference, "eType", "needs a class as its eType");
    }
    EReference opposite = reference.getEOpposite();
    if (opposite == null) {
      return;
    }
    String named = "has the opposite '" + opposite.getName() + "', ";
    if (opposite.getEOpposite() != reference) {
      throw fault(reference, "eOpposite", named + "which does not name it back; set both ends");
    }
    if (!target.getEAllReferences().contains(opposite)) {
      throw fault(reference, "eOpposite", named + "which must be a feature of " + target.getName());
    }
    if (reference.isContainment() && (opposite.isContainment() || opposite.isMany())) {
      throw fault(
          reference, "eOpposite", named + "which must be single-valued and not a containment");
    }
  }

  private InputException fault(ENamedElement element, String word, String complaint) {
    String owner = element.eContainer() instanceof EClass type ? type.getName() + "." : "class ";
    return file.fault(element, word, owner + element.getName() + " " + complaint);
  }
}
