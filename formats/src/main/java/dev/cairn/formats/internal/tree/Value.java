package dev.cairn.formats.internal.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of YAML or JSON. A scalar stays text until its feature gives it a type. */
sealed interface Value {
  /** A line and a column, counted from 1. */
  record Place(int line, int column) {
    static final Place NONE = new Place(0, 0);
  }

  Place place();

  /**
   * A text, a number or a boolean; or nothing, if the text is null.
   *
   * @param isString whether a writer must keep it from being taken for anything else
   */
  record Scalar(@Nullable String text, boolean isString, Place place) implements Value {
    static Scalar string(String text) {
      return new Scalar(text, true, Place.NONE);
    }

    static Scalar bare(@Nullable String text) {
      return new Scalar(text, false, Place.NONE);
    }
  }

  record Sequence(List<Value> items, Place place) implements Value {}

  record Member(Place key, Value value) {}

  record Mapping(Map<String, Member> members, Place place) implements Value {
    @Nullable Value get(String key) {
      Member member = members.get(key);
      return member == null ? null : member.value();
    }

    void put(String key, Value value) {
      members.put(key, new Member(Place.NONE, value));
    }
  }
}
