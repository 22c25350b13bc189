package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads what an Eclipse plug-in registers in its plugin.xml. */
final class PluginXml extends DefaultHandler {
  private final String point;
  private final String keyName;
  private final String valueName;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private boolean inExtension;

  private PluginXml(String point, String keyName, String valueName) {
    this.point = "org.eclipse.emf.ecore." + point;
    this.keyName = keyName;
    this.valueName = valueName;
  }

  /** Returns the names of the classes of generated packages, by namespace URI. */
  static Map<String, String> generatedPackages(SourceText plugin) {
    return new PluginXml("generated_package", "uri", "class").read(plugin);
  }

  /**
   * Returns where the plug-in says that URIs lead: prefixes such as those of {@code pathmap:}, and
   * the namespaces of packages in files. One that cannot be read says nothing.
   */
  static Map<String, URI> mappings(Location plugin) {
    SourceText text = new SourceText(plugin.toString(), plugin.skim());
    Map<String, URI> mappings = new LinkedHashMap<>();
    try {
      Map<String, String> all = new PluginXml("uri_mapping", "source", "target").read(text);
      all.putAll(new PluginXml("dynamic_package", "uri", "location").read(text));
      all.forEach((from, to) -> mappings.put(from, URI.createURI(to).resolve(plugin.uri())));
    } catch (InputException | IllegalArgumentException unreadable) {
      mappings.clear();
    }
    return mappings;
  }

  private Map<String, String> read(SourceText plugin) {
    if (plugin.text().contains(point)) {
      XmlParser.parse(plugin, this);
    }
    return entries;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (name.equals("extension")) {
      inExtension = point.equals(attributes.getValue("point"));
    }
    String key = attributes.getValue(keyName);
    String value = attributes.getValue(valueName);
    if (inExtension && key != null && value != null) {
      entries.putIfAbsent(key, value);
    }
  }
}
