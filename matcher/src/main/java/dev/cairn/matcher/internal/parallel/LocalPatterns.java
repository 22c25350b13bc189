package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.CallGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites patterns for one container, so that calls to other containers read stand-ins. */
final class LocalPatterns {
  private final CallGraph calls;
  private final Map<Pattern, Source> replacements = new HashMap<>();

  LocalPatterns(CallGraph calls) {
    this.calls = calls;
  }

  void replace(Pattern pattern, Source standIn) {
    replacements.put(pattern, standIn);
  }

  /** Returns an equal source if nothing in it is replaced. A recursive pattern stays as it is. */
  Source of(Source source) {
    if (source instanceof Source.Closure closure) {
      Source identity = closure.identity();
      return new Source.Closure(of(closure.step()), identity == null ? null : of(identity));
    } else if (source instanceof Source.Cycles cycles) {
      return new Source.Cycles(of(cycles.step()));
    } else if (source instanceof Pattern pattern) {
      Source replacement = replacements.get(pattern);
      if (replacement == null) {
        replacement = calls.isRecursive(pattern) ? pattern : rewrite(pattern);
        replacements.put(pattern, replacement);
      }
      return replacement;
    }
    return source;
  }

  private Pattern rewrite(Pattern pattern) {
    List<Body> bodies =
        pattern.bodies().stream()
            .map(
                body ->
                    new Body(
                        body.variables(), body.constraints().stream().map(this::rewrite).toList()))
            .toList();
    return bodies.equals(pattern.bodies())
        ? pattern
        : new Pattern(pattern.name(), pattern.parameters(), pattern.hint(), pattern.position())
            .define(bodies);
  }

  private Constraint rewrite(Constraint constraint) {
    if (constraint instanceof Constraint.Positive call) {
      return new Constraint.Positive(of(call.source()), call.arguments());
    } else if (constraint instanceof Constraint.Negative call) {
      return new Constraint.Negative(of(call.source()), call.arguments());
    } else if (constraint instanceof Constraint.Aggregate call) {
      return new Constraint.Aggregate(
          call.result(),
          call.aggregator(),
          of(call.source()),
          call.arguments(),
          call.column(),
          call.nullable());
    }
    return constraint;
  }
}
