package dev.cairn.dse.plan;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a step does to the model. Of two opposite references, one is reported. Immutable
 * and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param object the name of the object that changes
 * @param type the name of that object's class
 * @param feature null when the object is created or deleted
 * @param oldValue what was replaced or removed: a number, a boolean, a string or an object's name
 * @param newValue what was set or added, likewise
 */
public record Change(
    Kind kind,
    String object,
    String type,
    @Nullable String feature,
    @Nullable Object oldValue,
    @Nullable Object newValue) {
  /**
   * What happens. Thread-safe.
   *
   * <p>It may gain constants, so give a switch on it a default.
   */
  public enum Kind {
    /** The object enters the model. */
    CREATE,
    /** The object leaves the model. */
    DELETE,
    /** A single-valued feature gets another value, or none. */
    SET,
    /** A list gains a value. */
    ADD,
    /** A list loses a value. */
    REMOVE
  }
}
