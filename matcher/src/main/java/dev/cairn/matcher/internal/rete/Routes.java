package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * For a program that runs on the rows of a class or a stored feature, the way back from each
 * question that it asks to the rows that ask it.
 *
 * @param origins for each slot whose object was read from a reference, the step that read it
 * @param watches one for each question
 */
record Routes(Map<Integer, Atom.Derive> origins, List<Watch> watches) {
  /**
   * A change to the source concerns the rows whose slot holds the object in the change's column.
   */
  record Watch(int step, Source source, int column, int slot) {}

  /** Returns null unless the store answers all questions, and its links lead back from each. */
  static @Nullable Routes of(Source rows, Program program, FactStore store) {
    Set<Integer> traceable = new HashSet<>(isReference(rows) ? List.of(0, 1) : List.of(0));
    Set<Integer> set = new HashSet<>(Ints.upTo(program.givenSlots()));
    set.addAll(program.constants().keySet());
    Routes routes = new Routes(new HashMap<>(), new ArrayList<>());
    for (int i = 0; i < program.steps().size(); i++) {
      Atom.Derive step = program.steps().get(i);
      boolean binds = set.add(step.result());
      if (step.operation() instanceof Question question) {
        int input = decidingInput(question);
        if (input < 0
            || !traceable.contains(step.inputs().get(input))
            || StoreAnswers.of(question, store) == null) {
          return null;
        }
        routes.watches.add(
            new Watch(
                i, question.source(), question.keyColumns().get(input), step.inputs().get(input)));
        if (binds && question.aggregator() == Aggregator.ONLY && isReference(question.source())) {
          traceable.add(step.result());
          routes.origins.put(step.result(), step);
        }
      }
    }
    return routes;
  }

  /** Of a pair, only an end that has one partner will do: the other may be a hub. */
  private static int decidingInput(Question question) {
    List<Integer> columns = question.keyColumns();
    if (columns.size() == 1) {
      return 0;
    }
    for (int input = 0; input < columns.size(); input++) {
      if (question.source() instanceof Source.FeatureValues values
          && Derivations.hasOneRowFor(values.feature(), columns.get(input))) {
        return input;
      }
    }
    return -1;
  }

  private static boolean isReference(Source source) {
    return source instanceof Source.FeatureValues values && values.feature() instanceof EReference;
  }
}
