package dev.cairn.dse.internal.format;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value read from a JSON file, which knows its place there.
 *
 * @param content null, a number, a boolean, a string, {@link Fields} or {@link Elements}
 * @param offset where it starts in the source
 */
record JsonValue(@Nullable Object content, SourceText source, int offset) {
  record Fields(Map<String, JsonValue> byName) {}

  record Elements(List<JsonValue> values) {}

  Map<String, JsonValue> fields(String expectation) {
    return as(Fields.class, expectation).byName();
  }

  List<JsonValue> elements(String expectation) {
    return as(Elements.class, expectation).values();
  }

  /** Returns the content, or reports that the expectation is not met. */
  <T> T as(Class<T> type, String expectation) {
    if (!type.isInstance(content)) {
      throw fault(expectation);
    }
    return type.cast(requireNonNull(content));
  }

  InputException fault(String reason) {
    return new InputException(source.at(offset), reason);
  }
}
