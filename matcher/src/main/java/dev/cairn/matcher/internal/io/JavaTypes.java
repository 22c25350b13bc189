package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.internal.limit.ValueSizes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file from choosing the code that runs. EMF initialises any class that a metamodel names,
 * calls its constructor with text from the model, and deserialises Java objects.
 */
final class JavaTypes {
  private static final Set<String> PLAIN_VALUES =
      Set.of(
          ("boolean byte char short int long float double byte[] java.lang.Boolean java.lang.Byte"
                  + " java.lang.Character java.lang.Short java.lang.Integer java.lang.Long"
                  + " java.lang.Float java.lang.Double java.lang.String java.math.BigInteger"
                  + " java.math.BigDecimal java.util.Date")
              .split(" "));

  private static final String MAP_ENTRY = "java.util.Map$Entry";

  private static final Map<String, String> BY_NAME =
      Map.of(
          "Boolean", "java.lang.Boolean",
          "Integer", "java.lang.Integer",
          "Double", "java.lang.Double",
          "Real", "java.lang.Double");

  private JavaTypes() {}

  /** Tells whether reading a value of the type would load a class that the value names. */
  static boolean namesClasses(@Nullable EClassifier type) {
    return type == EcorePackage.Literals.EJAVA_OBJECT || type == EcorePackage.Literals.EJAVA_CLASS;
  }

  /** Refuses the text of a big number that is past the limit. */
  static void checkSize(EDataType type, @Nullable String text) {
    Class<?> javaClass = type.getInstanceClass();
    if (text != null && (javaClass == BigInteger.class || javaClass == BigDecimal.class)) {
      ValueSizes.checkNumeral(text.strip());
    }
  }

  /** Gives the usual meaning to the data types of a package that was made from KM3 or the like. */
  static void assumeFromNames(EPackage metamodel) {
    for (EClassifier type : metamodel.getEClassifiers()) {
      if (type instanceof EDataType
          && !(type instanceof EEnum)
          && type.getInstanceClassName() == null) {
        type.setInstanceClassName(BY_NAME.get(String.valueOf(type.getName())));
      }
    }
  }

  /** Makes the classifiers from a file dynamic: values of other than plain types stay text. */
  static void disarm(List<EObject> elements) {
    Map<EClassifier, String> bases = new HashMap<>();
    for (EObject element : elements) {
      if (element instanceof EDataType type) {
        bases.put(type, schemaBaseOf(type));
      }
    }
    for (EObject element : elements) {
      if (element instanceof EClassifier classifier) {
        disarm(classifier, bases.getOrDefault(classifier, ""));
      }
    }
  }

  private static void disarm(EClassifier classifier, String schemaBase) {
    String name = classifier.getInstanceClassName();
    if (classifier instanceof EClass || classifier instanceof EEnum) {
      if (name != null && !name.equals(MAP_ENTRY)) {
        classifier.setInstanceClassName(null);
      }
      return;
    }
    if (name == null || !PLAIN_VALUES.contains(name)) {
      classifier.setInstanceClassName("java.lang.String");
    }
    // This annotation can hand the conversion over to any other type.
    EDataType base = schemaType(schemaBase);
    boolean isHarmless =
        base != null
            && EcoreUtil.wrapperClassFor(base.getInstanceClass())
                == EcoreUtil.wrapperClassFor(classifier.getInstanceClass());
    String xmlName = EcoreUtil.getAnnotation(classifier, ExtendedMetaData.ANNOTATION_URI, "name");
    classifier
        .getEAnnotations()
        .removeIf(annotation -> ExtendedMetaData.ANNOTATION_URI.equals(annotation.getSource()));
    if (xmlName != null) {
      EcoreUtil.setAnnotation(classifier, ExtendedMetaData.ANNOTATION_URI, "name", xmlName);
    }
    if (isHarmless) {
      EcoreUtil.setAnnotation(classifier, ExtendedMetaData.ANNOTATION_URI, "baseType", schemaBase);
    }
  }

  /** Returns the built-in type of XML Schema that a data type restricts; empty if there is none. */
  private static String schemaBaseOf(EDataType type) {
    Set<EClassifier> seen = new HashSet<>();
    EClassifier current = type;
    while (current != null && current.getEPackage() != null && seen.add(current)) {
      String base = EcoreUtil.getAnnotation(current, ExtendedMetaData.ANNOTATION_URI, "baseType");
      if (base == null || base.contains("#")) {
        return requireNonNullElse(base, "");
      }
      current =
          current.getEPackage().getEClassifiers().stream()
              .filter(
                  other ->
                      base.equals(
                          EcoreUtil.getAnnotation(other, ExtendedMetaData.ANNOTATION_URI, "name")))
              .findFirst()
              .orElse(null);
    }
    return "";
  }

  private static @Nullable EDataType schemaType(String name) {
    String prefix = XMLTypePackage.eNS_URI + "#";
    return name.startsWith(prefix)
            && ExtendedMetaData.INSTANCE.getType(
                    XMLTypePackage.eINSTANCE, name.substring(prefix.length()))
                instanceof EDataType type
        ? type
        : null;
  }
}
