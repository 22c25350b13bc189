package dev.cairn.formats.internal.emfatic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;

/** Reads annotations, among them those that set a property of their element. */
final class AnnotationParser {
  /** An annotation as written. */
  record Note(Word source, Map<String, String> details) {}

  private final Words words;
  private final Map<String, String> sources = new HashMap<>();

  /** The keys that values with none get, by the annotation's source and its number of values. */
  private final Map<Map.Entry<String, Integer>, List<String>> impliedKeys = new HashMap<>();

  AnnotationParser(Words words) {
    this.words = words;
    Vocabulary.SOURCES.forEach(
        (label, source) -> sources.put(label.toLowerCase(Locale.ROOT), source));
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    while (words.accept("@")) {
      Word label = words.stringOrName("the source of an annotation");
      String source = sources.getOrDefault(label.text().toLowerCase(Locale.ROOT), label.text());
      Note note = new Note(label.with(source), words.accept("(") ? details(source) : Map.of());
      if (source.equals(Vocabulary.LABELS)) {
        note.details().forEach(this::defineLabel);
      }
      notes.add(note);
    }
    return notes;
  }

  /** Adds annotations to an element, and returns the details of those for Cairn. */
  Map<String, String> apply(List<Note> notes, EModelElement element) {
    Map<String, String> extras = new HashMap<>();
    for (Note note : notes) {
      String source = note.source().text();
      if (source.equalsIgnoreCase("namespace") && element instanceof EPackage metamodel) {
        note.details().forEach((key, value) -> setNamespace(metamodel, key, value, note));
      } else if (source.equals(Vocabulary.EXTRAS)) {
        extras.putAll(note.details());
      } else {
        EAnnotation annotation = EcoreFactory.eINSTANCE.createEAnnotation();
        annotation.setSource(source);
        annotation.getDetails().putAll(note.details());
        element.getEAnnotations().add(annotation);
      }
    }
    return extras;
  }

  private void setNamespace(EPackage metamodel, String key, String value, Note note) {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "uri" -> metamodel.setNsURI(value);
      case "prefix" -> metamodel.setNsPrefix(value);
      default ->
          throw words.fault(
              note.source(), "@namespace takes uri=\"..\" and prefix=\"..\", and no '" + key + "'");
    }
  }

  private Map<String, String> details(String source) {
    List<List<String>> pairs = new ArrayList<>();
    while (!words.accept(")")) {
      if (!pairs.isEmpty()) {
        words.expect(",");
      }
      String first = words.stringOrName("a key or a value").text();
      pairs.add(
          words.accept("=")
              ? List.of(first, words.stringOrName("a value in quotes").text())
              : List.of(first));
    }
    List<String> keys = impliedKeys.get(Map.entry(source, pairs.size()));
    Map<String, String> details = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      List<String> pair = pairs.get(i);
      String implied = keys != null ? keys.get(i) : "value" + (i == 0 ? "" : i + 1);
      details.put(pair.size() == 2 ? pair.get(0) : implied, pair.get(pair.size() - 1));
    }
    return details;
  }

  /** A label is a name, or a name with keys as in {@code doc(title, text)}. */
  private void defineLabel(String label, String source) {
    List<String> parts = List.of(label.split("\\s*[(,)]\\s*"));
    if (!parts.isEmpty()) {
      sources.putIfAbsent(parts.get(0).toLowerCase(Locale.ROOT), source);
      impliedKeys.putIfAbsent(Map.entry(source, parts.size() - 1), parts.subList(1, parts.size()));
    }
  }
}
