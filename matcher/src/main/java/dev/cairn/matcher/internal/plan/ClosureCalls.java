package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites the closure calls of one body that would otherwise need all pairs only to drop most of
 * them.
 */
final class ClosureCalls {
  private final Normalizer normalizer;
  private final Conjunction body;
  private final List<Atom> atoms = new ArrayList<>();
  private int variableCount;

  private ClosureCalls(Normalizer normalizer, Conjunction body) {
    this.normalizer = normalizer;
    this.body = body;
    variableCount = body.variableCount();
  }

  /** Returns a body with the same matches. One with no closure stays as it is. */
  static Conjunction rewrite(Conjunction body, Normalizer normalizer) {
    ClosureCalls calls = new ClosureCalls(normalizer, body);
    body.atoms().forEach(atom -> calls.atoms.add(calls.rewrite(atom)));
    List.copyOf(calls.atoms).forEach(calls::listFilteredEnds);
    return new Conjunction(body.head(), List.copyOf(calls.atoms), body.constants());
  }

  private Atom rewrite(Atom atom) {
    if (!(atom.source() instanceof Source.Closure closure)) {
      return atom;
    } else if (atom instanceof Atom.Scan scan) {
      int used = 1 - scan.variables().indexOf(Atom.UNUSED);
      return used > 1
          ? new Atom.Scan(closure, seeded(scan.variables()))
          : new Atom.Scan(
              normalizer.specializer().endsOf(closure, used), List.of(scan.variables().get(used)));
    }
    Atom.Derive step = (Atom.Derive) atom;
    Question question = (Question) step.operation();
    if (question.aggregator() == Aggregator.EXISTS && question.keyColumns().size() == 1) {
      Source ends = normalizer.specializer().endsOf(closure, question.keyColumns().get(0));
      return new Atom.Derive(
          Question.exists(ends, List.of(0)), step.inputs(), step.result(), step.nullable());
    }
    return new Atom.Derive(question, seeded(step.inputs()), step.result(), step.nullable());
  }

  /** Seeds come from rows, so a constant end becomes a variable that has one row. */
  private List<Integer> seeded(List<Integer> ends) {
    List<Integer> variables = new ArrayList<>(ends);
    for (int i = 0; i < variables.size(); i++) {
      Object constant = body.constants().get(variables.get(i));
      if (constant != null) {
        variables.set(i, variableCount++);
        atoms.add(
            new Atom.Scan(normalizer.specializer().only(constant), List.of(variables.get(i))));
        break;
      }
    }
    return List.copyOf(variables);
  }

  /**
   * An end that only a closure binds could be filtered only afterwards, so its class is listed too.
   */
  private void listFilteredEnds(Atom atom) {
    if (!(atom instanceof Atom.Scan scan) || !readsClosure(scan)) {
      return;
    }
    for (int column = 0; column < scan.variables().size(); column++) {
      int variable = scan.variables().get(column);
      if (scan.source().columnTypes().get(column) instanceof Type.Model type
          && atoms.stream().anyMatch(other -> filters(other, variable))
          && atoms.stream().noneMatch(other -> lists(other, variable))) {
        atoms.add(0, new Atom.Scan(new Source.Instances(type.eClass()), List.of(variable)));
      }
    }
  }

  private boolean filters(Atom atom, int variable) {
    return atom instanceof Atom.Derive step
        && step.inputs().contains(variable)
        && step.inputs().stream()
            .allMatch(input -> input == variable || body.constants().containsKey(input));
  }

  private boolean lists(Atom atom, int variable) {
    return atom instanceof Atom.Scan scan
        && scan.variables().contains(variable)
        && !readsClosure(scan);
  }

  private boolean readsClosure(Atom.Scan scan) {
    return scan.source() instanceof Source.Closure
        || normalizer.calls().wrapsClosure(scan.source());
  }
}
