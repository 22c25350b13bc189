package dev.cairn.formats.internal.emfatic;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** The words that Emfatic gives a meaning. */
final class Vocabulary {
  static final Set<String> KEYWORDS =
      Set.of(
          ("abstract attr class datatype derived enum extends false id import interface mapentry op"
                  + " ordered package readonly ref resolve super throws transient true unique"
                  + " unsettable val void volatile")
              .split(" "));

  /** The annotation that holds what Emfatic has no syntax for; Emfatic's own tools ignore it. */
  static final String EXTRAS = "cairn";

  static final String LABELS = "http://www.eclipse.org/emf/2004/EmfaticAnnotationMap";

  /** The sources of annotations, by their short names. */
  static final Map<String, String> SOURCES =
      Map.of(
          "GenModel",
          "http://www.eclipse.org/emf/2002/GenModel",
          "Ecore",
          EcorePackage.eNS_URI,
          "ExtendedMetaData",
          ExtendedMetaData.ANNOTATION_URI,
          "EmfaticAnnotationMap",
          LABELS);

  /** The names of Ecore's types, by their short names. */
  static final Map<String, String> BASIC_TYPES = basicTypes();

  /** The flags that modifiers set; {@code readonly} alone clears its own. */
  static final Map<String, EAttribute> MODIFIERS = modifiers();

  private Vocabulary() {}

  private static Map<String, String> basicTypes() {
    Map<String, String> types = new HashMap<>();
    for (String name : List.of("Boolean", "Byte", "Double", "Float", "Long", "Short")) {
      types.put(name.toLowerCase(Locale.ROOT), "E" + name);
      types.put(name, "E" + name + "Object");
    }
    types.putAll(
        Map.of(
            "int", "EInt",
            "Integer", "EIntegerObject",
            "char", "EChar",
            "Character", "ECharacterObject",
            "String", "EString",
            "Date", "EDate",
            "Object", "EJavaObject",
            "Class", "EJavaClass"));
    return Map.copyOf(types);
  }

  private static Map<String, EAttribute> modifiers() {
    Map<String, EAttribute> flags = new LinkedHashMap<>();
    flags.put("readonly", EcorePackage.Literals.ESTRUCTURAL_FEATURE__CHANGEABLE);
    flags.put("volatile", EcorePackage.Literals.ESTRUCTURAL_FEATURE__VOLATILE);
    flags.put("transient", EcorePackage.Literals.ESTRUCTURAL_FEATURE__TRANSIENT);
    flags.put("unsettable", EcorePackage.Literals.ESTRUCTURAL_FEATURE__UNSETTABLE);
    flags.put("derived", EcorePackage.Literals.ESTRUCTURAL_FEATURE__DERIVED);
    flags.put("unique", EcorePackage.Literals.ETYPED_ELEMENT__UNIQUE);
    flags.put("ordered", EcorePackage.Literals.ETYPED_ELEMENT__ORDERED);
    flags.put("resolve", EcorePackage.Literals.EREFERENCE__RESOLVE_PROXIES);
    flags.put("id", EcorePackage.Literals.EATTRIBUTE__ID);
    return Collections.unmodifiableMap(flags);
  }
}
