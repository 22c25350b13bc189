package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/** The generated packages that the plugin.xml files of a class path declare. */
final class GeneratedPackages {
  private record Declaration(String plugin, String className, ClassLoader loader) {}

  private final Map<String, Declaration> declared = new TreeMap<>();

  void scan(ClassLoader loader) {
    try {
      for (URL plugin : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = plugin.openStream()) {
          String name = plugin.toString();
          String text = Encodings.decodeStartOfXml(name, in.readAllBytes());
          // EMF's own jars declare packages too, but those are found without parsing.
          if (!text.contains(EcorePackage.class.getName())) {
            PluginXml.generatedPackages(new SourceText(name, text))
                .forEach(
                    (nsUri, type) ->
                        declared.putIfAbsent(nsUri, new Declaration(name, type, loader)));
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(
          Position.of("plugin.xml"), "cannot read the class path: " + TextFiles.explain(e), e);
    }
  }

  Set<String> nsUris() {
    return declared.keySet();
  }

  /** Initialises and returns the package with this namespace URI, if one is declared. */
  @Nullable EPackage find(String nsUri) {
    Declaration declaration = declared.get(nsUri);
    if (declaration == null) {
      return null;
    }
    try {
      Class<?> type = Class.forName(declaration.className(), false, declaration.loader());
      return (EPackage) type.asSubclass(EPackage.class).getField("eINSTANCE").get(null);
    } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
      throw new InputException(
          Position.of(declaration.plugin()),
          "cannot load the generated package "
              + declaration.className()
              + " ("
              + e
              + "); put its classes and all that they need on the class path",
          e);
    }
  }
}
