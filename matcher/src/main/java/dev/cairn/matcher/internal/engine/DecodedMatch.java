package dev.cairn.matcher.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Match;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.List;
import java.util.function.Function;

/** A row of cells as Java values. */
public record DecodedMatch(String pattern, List<String> parameters, List<Object> values)
    implements Match {
  /** Returns a function that decodes the rows of the pattern. */
  public static Function<long[], Match> decoder(Pattern pattern, Values values) {
    List<String> names = pattern.parameters().stream().map(Parameter::name).toList();
    return cells -> {
      Object[] decoded = new Object[names.size()];
      for (int i = 0; i < decoded.length; i++) {
        decoded[i] = requireNonNull(values.decode(cells[i]));
      }
      return new DecodedMatch(pattern.name(), names, List.of(decoded));
    };
  }
}
