package dev.cairn.matcher.internal.pattern;

import dev.cairn.matcher.diagnostic.Position;
import java.util.List;

/**
 * A named set of matches: the union of its bodies, projected on its parameters. Compared by
 * identity.
 */
public final class Pattern implements Source {
  /** The back end that the author asked for. */
  public enum Hint {
    NONE,
    SEARCH,
    INCREMENTAL
  }

  private final String name;
  private final List<Parameter> parameters;
  private final List<Type> columnTypes;
  private final Hint hint;
  private final Position position;
  private volatile List<Body> bodies = List.of();

  /** Declares a pattern; its bodies follow through {@link #define}, since they may call it. */
  public Pattern(String name, List<Parameter> parameters, Hint hint, Position position) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.columnTypes = parameters.stream().map(Parameter::type).toList();
    this.hint = hint;
    this.position = position;
  }

  /** Gives the pattern its bodies, once. With no body it has no match. */
  public Pattern define(List<Body> newBodies) {
    if (!bodies.isEmpty()) {
      throw new IllegalStateException(name + " is already defined");
    }
    bodies = List.copyOf(newBodies);
    return this;
  }

  /** Returns the simple name. */
  public String name() {
    return name;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public List<Body> bodies() {
    return bodies;
  }

  public Hint hint() {
    return hint;
  }

  public Position position() {
    return position;
  }

  @Override
  public List<Type> columnTypes() {
    return columnTypes;
  }

  @Override
  public String toString() {
    return name;
  }
}
