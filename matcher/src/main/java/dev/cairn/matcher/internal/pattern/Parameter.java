package dev.cairn.matcher.internal.pattern;

/** A parameter of a pattern; every match has a value of this type for it. */
public record Parameter(String name, Type type) {
  /** The name of a generated pattern's parameter for which the user wrote none. */
  public static final String UNNAMED = "_";
}
