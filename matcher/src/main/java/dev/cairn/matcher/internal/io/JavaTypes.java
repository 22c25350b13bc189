package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.internal.limit.ValueSizes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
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

  /** Makes a classifier from a file dynamic: values of other than plain types stay text. */
  static void disarm(EClassifier classifier) {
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
    classifier
        .getEAnnotations()
        .removeIf(annotation -> ExtendedMetaData.ANNOTATION_URI.equals(annotation.getSource()));
  }
}
