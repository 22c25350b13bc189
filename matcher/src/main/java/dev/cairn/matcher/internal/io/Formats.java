package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the format of a file from its name. */
public final class Formats {
  /** The usual extensions are spared the search of the class path. */
  private static final Set<String> XML = Set.of("xmi", "ecore");

  /** Those of cairn-formats, for when that is missing. */
  private static final Set<String> SHIPPED = Set.of("yaml", "yml", "json", "emf", "pnml");

  private Formats() {}

  /** Returns the extension in lower case and without the dot; empty if there is none. */
  public static String extensionOf(String file) {
    String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return file.indexOf('.') < 0 || extension.contains("/") || extension.contains("\\")
        ? ""
        : extension;
  }

  /** Tells whether the name is that of an Ecore file, an Emfatic file or a UML profile. */
  public static boolean isMetamodel(String file) {
    String extension = extensionOf(file);
    return extension.equals("ecore") || extension.equals("emf") || file.endsWith(".profile.uml");
  }

  public static boolean isKnown(String extension) {
    return List.of("xmi", "ecore", "uml", "xml").contains(extension) || isPluggedIn(extension);
  }

  /** Tells whether the extension names a format that is not EMF's XML. */
  static boolean isPluggedIn(String extension) {
    return SHIPPED.contains(extension) || find(extension) != null;
  }

  static @Nullable FileFormat find(String extension) {
    if (!XML.contains(extension)) {
      for (FileFormat format :
          ServiceLoader.load(FileFormat.class, FileFormat.class.getClassLoader())) {
        if (format.extensions().contains(extension)) {
          return format;
        }
      }
    }
    return null;
  }

  static FileFormat require(String extension, String file) {
    FileFormat format = find(extension);
    if (format == null) {
      throw new InputException(
          Position.of(file), "to read ." + extension + ", put cairn-formats on the class path");
    }
    return format;
  }
}
