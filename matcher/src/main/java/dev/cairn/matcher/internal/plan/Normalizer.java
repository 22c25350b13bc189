package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Brings patterns into normal form, and remembers the results. */
public final class Normalizer {
  private final Map<Pattern, Disjunction> done = new HashMap<>();
  private final CallGraph calls = new CallGraph();
  private final Specializer specializer = new Specializer(calls);

  /** A source, and for each column of the source that it replaces, its own column. */
  record Alias(Source source, List<Integer> columns) {}

  public CallGraph calls() {
    return calls;
  }

  Specializer specializer() {
    return specializer;
  }

  public Disjunction normalize(Pattern pattern) {
    Disjunction result = done.get(pattern);
    if (result == null) {
      List<Conjunction> alternatives = new ArrayList<>();
      for (Body body : pattern.bodies()) {
        new BodyNormalizer(this, body).normalize(pattern.arity()).ifPresent(alternatives::add);
      }
      result =
          new Disjunction(
              pattern.name(), pattern.arity(), pattern.hint(), List.copyOf(alternatives));
      done.put(pattern, result);
    }
    return result;
  }

  /** Returns the same question, asked of the source that really holds the rows. */
  public Question normalize(Question question) {
    Alias alias = resolve(question.source());
    return new Question(
        question.aggregator(),
        alias.source(),
        question.keyColumns().stream().map(alias.columns()::get).toList(),
        question.column() < 0 ? -1 : alias.columns().get(question.column()));
  }

  /**
   * Sees through an opposite that is not stored, and a pattern that only renames another source.
   */
  Alias resolve(Source source) {
    if (source instanceof Source.FeatureValues values && Opposites.isReversed(values.feature())) {
      return new Alias(new Source.FeatureValues(Opposites.stored(values.feature())), List.of(1, 0));
    }
    if (source instanceof Pattern pattern && !calls.isRecursive(pattern)) {
      List<Conjunction> alternatives = normalize(pattern).alternatives();
      if (alternatives.size() == 1) {
        Conjunction only = alternatives.get(0);
        if (only.atoms().size() == 1
            && only.atoms().get(0) instanceof Atom.Scan scan
            && isRenaming(scan, only)) {
          return new Alias(
              scan.source(), only.head().stream().map(scan.variables()::indexOf).toList());
        }
      }
    }
    return new Alias(source, IntStream.range(0, source.arity()).boxed().toList());
  }

  private static boolean isRenaming(Atom.Scan scan, Conjunction body) {
    List<Integer> head = body.head();
    return head.size() == scan.variables().size()
        && head.stream().distinct().count() == head.size()
        && scan.variables().containsAll(head)
        && head.stream().noneMatch(body.constants()::containsKey);
  }
}
