package dev.cairn.matcher.internal.io;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.jspecify.annotations.Nullable;

/** The models and metamodels in the jars and folders of a class path. It loads no class. */
final class ClassPathFiles {
  private static final String UML = "platform:/plugin/org.eclipse.uml2.uml.resources/";
  private static final Pattern BUNDLE =
      Pattern.compile("^Bundle-SymbolicName: *([^;\\s]+)", Pattern.MULTILINE);

  private final ClassLoader loader;
  private @Nullable Map<String, URI> mappings;

  ClassPathFiles(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the name of the plug-in that a manifest describes, or an empty one. */
  static String bundleName(Location manifest) {
    Matcher name = BUNDLE.matcher(manifest.skim().replace("\n ", ""));
    return name.find() ? name.group(1) : "";
  }

  /** Looks in the plug-in of that name, and in jars that are no plug-in, as repacked ones are. */
  @Nullable Location find(String plugin, String name) {
    Location repacked = null;
    for (Location file : all(name)) {
      String uri = file.uri().toString();
      String up = "../".repeat(name.split("/", -1).length - 1);
      Location manifest =
          Location.of(URI.createURI(up + "META-INF/MANIFEST.MF").resolve(URI.createURI(uri)));
      String bundle = manifest == null ? "" : bundleName(manifest);
      if (bundle.equals(plugin)) {
        return file;
      } else if (bundle.isEmpty() && repacked == null) {
        repacked = file;
      }
    }
    return repacked;
  }

  /** Returns what the plug-ins and the running program have registered for prefixes of URIs. */
  Map<String, URI> mappings() {
    if (mappings == null) {
      Map<String, URI> all = new LinkedHashMap<>();
      URIConverter.URI_MAP.forEach((from, to) -> all.put(from.toString(), to));
      all("plugin.xml").forEach(plugin -> PluginXml.mappings(plugin).forEach(all::putIfAbsent));
      // UML2 registers these from Java code when it runs outside Eclipse.
      all.putIfAbsent("pathmap://UML_LIBRARIES/", URI.createURI(UML + "libraries/"));
      all.putIfAbsent("pathmap://UML_METAMODELS/", URI.createURI(UML + "metamodels/"));
      all.putIfAbsent("pathmap://UML_PROFILES/", URI.createURI(UML + "profiles/"));
      mappings = all;
    }
    return mappings;
  }

  private List<Location> all(String name) {
    List<Location> files = new ArrayList<>();
    try {
      for (URL url : Collections.list(loader.getResources(name))) {
        Location file = Location.of(URI.createURI(url.toString()));
        if (file != null && file.exists()) {
          files.add(file);
        }
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
    return files;
  }
}
