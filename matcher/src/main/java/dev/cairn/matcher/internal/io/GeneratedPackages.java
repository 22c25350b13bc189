package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The generated packages that the plugin.xml files of a class path declare. */
final class GeneratedPackages {
  private record Declaration(String plugin, String className, ClassLoader loader) {}

  private final Map<String, Declaration> declared = new TreeMap<>();

  void scan(ClassLoader loader) {
    try {
      for (URL plugin : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = plugin.openStream()) {
          String text = Encodings.decodeStartOfXml(Path.of("plugin.xml"), in.readAllBytes());
          // EMF's own jars declare packages too, but those are found without parsing.
          if (text.contains("generated_package") && !text.contains(EcorePackage.class.getName())) {
            XmlParser.parse(new SourceText(plugin.toString(), text), new Reader(plugin, loader));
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

  private final class Reader extends DefaultHandler {
    private final URL plugin;
    private final ClassLoader loader;
    private boolean inExtension;

    Reader(URL plugin, ClassLoader loader) {
      this.plugin = plugin;
      this.loader = loader;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      if (name.equals("extension")) {
        inExtension =
            "org.eclipse.emf.ecore.generated_package".equals(attributes.getValue("point"));
      }
      String nsUri = attributes.getValue("uri");
      String className = attributes.getValue("class");
      if (inExtension && nsUri != null && className != null) {
        declared.putIfAbsent(nsUri, new Declaration(plugin.toString(), className, loader));
      }
    }
  }
}
