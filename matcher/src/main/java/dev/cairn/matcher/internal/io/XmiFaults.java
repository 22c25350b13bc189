package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.jspecify.annotations.Nullable;

/** Words EMF's loading errors for users. */
public final class XmiFaults {
  private static final int MOST_NAMES = 12;

  private XmiFaults() {}

  public static String unknownPackage(@Nullable String nsUri, Collection<String> known) {
    if (nsUri == null) {
      return "this element is in no declared namespace, so its metamodel is unknown;"
          + " write it as <prefix:Class xmlns:prefix=\"the metamodel's nsURI\">";
    }
    return "unknown metamodel '"
        + nsUri
        + "' (known: "
        + (known.isEmpty() ? "none" : String.join(", ", known))
        + "); check that this is the right file, or import the metamodel's file"
        + " or give it with "
        + Setting.METAMODEL;
  }

  static String linkAdvice(@Nullable EStructuralFeature feature) {
    if (feature != null && feature.getEContainingClass().getEPackage() == EcorePackage.eINSTANCE) {
      return "write a type of this file as #//Name, and one of Ecore as ecore:EDataType "
          + EcorePackage.eNS_URI
          + "#//EString";
    }
    String advice = "correct the link or add the object";
    if (feature != null
        && feature.getEType() instanceof EClass target
        && target.getEIDAttribute() == null) {
      return advice + " (" + target.getName() + " has no attribute with iD=\"true\")";
    }
    return advice;
  }

  static InputException explain(XMIException fault, Document file) {
    String word = "";
    String reason = "not valid XMI: " + fault.getMessage();
    if (fault instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
      word = unknown.getName();
      reason = unknownFeature(unknown.getObject().eClass(), word);
    } else if (fault instanceof ClassNotFoundException unknown && unknown.getFactory() != null) {
      word = unknown.getName();
      reason = unknownClass(word, unknown.getFactory().getEPackage());
    } else if (fault instanceof UnresolvedReferenceException unresolved) {
      word = unresolved.getReference();
      reason =
          "unresolved link: nothing in this file has the ID or path '"
              + word
              + "'; "
              + linkAdvice(unresolved.getFeature());
    } else if (fault instanceof IllegalValueException illegal) {
      word = illegal.getFeature().getName();
      reason = illegalValue(illegal);
      if (illegal.getFeature() instanceof EReference link && !link.isContainment()) {
        // Links are set at the end of the file, where the parser's position says nothing.
        return file.fault(illegal.getObject(), word, reason);
      }
    }
    return new InputException(
        file.source().inTag(fault.getLine(), fault.getColumn(), word), reason, fault);
  }

  public static String unknownFeature(EClass owner, String name) {
    Flaws.requireAllSupertypes(owner);
    return "class %s has no feature '%s'; %s"
        .formatted(owner.getName(), name, offer(name, owner.getEAllStructuralFeatures()));
  }

  public static String wrongClass(EStructuralFeature feature, EObject value) {
    return "'"
        + feature.getName()
        + "' takes objects of class "
        + feature.getEType().getName()
        + ", but this one is of class "
        + value.eClass().getName()
        + "; correct the link or the type";
  }

  private static String unknownClass(String name, EPackage metamodel) {
    if (metamodel.getEClassifier(name) instanceof EClass) {
      return "class " + name + " is abstract; name one of its subclasses with xsi:type";
    }
    return "metamodel '"
        + metamodel.getNsURI()
        + "' has no class '"
        + name
        + "'; "
        + offer(name, metamodel.getEClassifiers());
  }

  private static String illegalValue(IllegalValueException fault) {
    EStructuralFeature feature = fault.getFeature();
    EClassifier type = feature.getEType();
    if (fault.getValue() instanceof EObject value) {
      return type.isInstance(value)
          ? "'" + feature.getName() + "' cannot take this object; is it listed twice?"
          : wrongClass(feature, value);
    }
    return Literals.explain(feature, String.valueOf(fault.getValue()), fault.getCause());
  }

  public static String offer(String typed, List<? extends ENamedElement> elements) {
    List<String> names = new ArrayList<>();
    for (ENamedElement element : elements) {
      names.add(element instanceof EEnumLiteral literal ? literal.getLiteral() : element.getName());
    }
    String some = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)));
    String list = "expected one of: " + some + (names.size() > MOST_NAMES ? ", ..." : "");
    return NearestName.among(typed, names)
        .map(name -> "did you mean '" + name + "'?")
        .orElse(names.isEmpty() ? "remove it" : list);
  }
}
