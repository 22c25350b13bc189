package dev.cairn.dse.validation;

import dev.cairn.dse.internal.space.Names;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A message with {@code $parameter$} and {@code $parameter.feature$} in it; {@code $$} is a dollar.
 */
final class MessageTemplate {
  private record Hole(int column, List<EStructuralFeature> path) {}

  private final Pattern pattern;
  private final String source;
  private final Position position;

  /** One more than the holes, which stand between them. */
  private final List<String> texts = new ArrayList<>();

  private final List<Hole> holes = new ArrayList<>();

  /** The position is that of the string in the annotation. */
  MessageTemplate(String source, Position position, Pattern pattern) {
    this.pattern = pattern;
    this.source = source;
    this.position = position;
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = source.indexOf('$'); open >= 0; open = source.indexOf('$', from)) {
      int close = source.indexOf('$', open + 1);
      if (close < 0) {
        throw new InputException(
            positionOf(open),
            "this '$' is never closed; write $parameter.feature$, or $$ for a dollar sign");
      }
      text.append(source, from, open);
      if (close == open + 1) {
        text.append('$');
      } else {
        texts.add(text.toString());
        text.setLength(0);
        holes.add(hole(open + 1, close));
      }
      from = close + 1;
    }
    texts.add(text + source.substring(from));
  }

  /** Returns the column of the parameter with this name. */
  static int columnOf(Name name, Pattern pattern) {
    List<String> names = pattern.parameters().stream().map(Parameter::name).toList();
    if (!names.contains(name.text())) {
      throw new InputException(
          name.position(),
          "the pattern has no parameter '"
              + name
              + "'"
              + Spelling.hint(name.text(), names, "; it has " + names));
    }
    return names.indexOf(name.text());
  }

  /** Returns the text for a match, and adds the objects on which it depends to the collection. */
  String render(List<Object> match, Collection<EObject> read) {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < holes.size(); i++) {
      List<?> values = List.of(match.get(holes.get(i).column()));
      for (EStructuralFeature feature : holes.get(i).path()) {
        values = follow(values, feature, read);
      }
      text.append(
          values.stream().map(value -> label(value, read)).collect(Collectors.joining(", ")));
      text.append(texts.get(i + 1));
    }
    return text.toString();
  }

  private static List<Object> follow(
      List<?> holders, EStructuralFeature feature, Collection<EObject> read) {
    List<Object> values = new ArrayList<>();
    for (Object holder : holders) {
      read.add((EObject) holder);
      Object value = ((EObject) holder).eGet(feature);
      values.addAll(feature.isMany() ? (List<?>) value : Collections.singletonList(value));
    }
    values.removeIf(Objects::isNull);
    return values;
  }

  /** An object goes by its name, or else its ID attribute, or else its class. */
  private static String label(Object value, Collection<EObject> read) {
    if (value instanceof Enumerator || !(value instanceof EObject object)) {
      return Names.plainData(value).toString();
    }
    read.add(object);
    EClass type = object.eClass();
    return Stream.of(type.getEStructuralFeature("name"), type.getEIDAttribute())
        .filter(feature -> feature instanceof EAttribute && object.eIsSet(feature))
        .findFirst()
        .map(feature -> Names.plainData(object.eGet(feature)).toString())
        .orElse(type.getName());
  }

  private Hole hole(int start, int end) {
    List<Name> names = new ArrayList<>();
    int offset = start;
    for (String word : source.substring(start, end).split("\\.", -1)) {
      names.add(new Name(word.strip(), positionOf(offset)));
      offset += word.length() + 1;
    }
    int column = columnOf(names.get(0), pattern);
    Type type = pattern.columnTypes().get(column);
    List<EStructuralFeature> path = new ArrayList<>();
    for (Name name : names.subList(1, names.size())) {
      if (!(type instanceof Type.Model owner)) {
        throw new InputException(
            name.position(),
            "a value of type "
                + type
                + " has no feature '"
                + name
                + "'; only model objects have features");
      }
      EStructuralFeature feature =
          Features.readable(owner.eClass(), name, ", and make its value a parameter of this one");
      path.add(feature);
      type = Type.of(feature.getEType());
    }
    return new Hole(column, path);
  }

  /** After an escape, or in a message from a param, only the string's own place is known. */
  private Position positionOf(int offset) {
    return position.sourceLine().startsWith(source.substring(0, offset + 1), position.column())
        ? new Position(
            position.file(), position.line(), position.column() + 1 + offset, position.sourceLine())
        : position;
  }
}
