package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.internal.io.Metamodels;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * What a text is compiled with.
 *
 * @param metamodels where imports are looked up and loaded
 * @param packages packages whose classifiers need no import
 * @param classLoader the user's classes; without it only pure JDK methods can be called
 * @param settings new values for params, as text
 */
public record LanguageOptions(
    Metamodels metamodels,
    List<EPackage> packages,
    @Nullable ClassLoader classLoader,
    Map<String, String> settings) {
  public LanguageOptions {
    packages = List.copyOf(packages);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Returns options with these packages and nothing else. */
  public static LanguageOptions of(EPackage... packages) {
    return new LanguageOptions(new Metamodels(), List.of(packages), null, Map.of());
  }

  /** Returns options in which the given packages replace any others of their nsURIs. */
  public LanguageOptions preferring(List<EPackage> preferred) {
    Metamodels known = new Metamodels();
    preferred.forEach(known::register);
    packages.forEach(known::register);
    return new LanguageOptions(
        known,
        packages.stream()
            .map(given -> Objects.requireNonNullElse(known.find(given.getNsURI()), given))
            .toList(),
        classLoader,
        settings);
  }
}
