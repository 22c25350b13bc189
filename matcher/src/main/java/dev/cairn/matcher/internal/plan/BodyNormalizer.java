package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;

/** Turns one body into a {@link Conjunction}. */
final class BodyNormalizer {
  private final Normalizer normalizer;
  private final Body body;
  private final Map<Term, Term> mergedInto = new HashMap<>();
  private final Map<Term, Integer> numbers = new HashMap<>();
  private final Map<Integer, Object> constants = new TreeMap<>();
  private final List<Atom> atoms = new ArrayList<>();
  private int variableCount;

  BodyNormalizer(Normalizer normalizer, Body body) {
    this.normalizer = normalizer;
    this.body = body;
    number(new Term.Constant(true));
    number(new Term.Constant(false));
  }

  /** Returns nothing if the body equates two different constants. */
  Optional<Conjunction> normalize(int arity) {
    for (Constraint constraint : body.constraints()) {
      if (constraint instanceof Constraint.Equal equal && !merge(equal.left(), equal.right())) {
        return Optional.empty();
      }
    }
    List<Integer> head =
        IntStream.range(0, arity).mapToObj(i -> number(new Term.Variable(i))).toList();
    body.constraints().forEach(this::translate);
    dropImpliedTypeTests();
    return Optional.of(
        ClosureCalls.rewrite(
            new Conjunction(head, withUnusedColumnsMarked(head), constants), normalizer));
  }

  private boolean merge(Term left, Term right) {
    Term first = representative(left);
    Term second = representative(right);
    if (first.equals(second) || first instanceof Term.Any || second instanceof Term.Any) {
      return true;
    } else if (first instanceof Term.Variable) {
      mergedInto.put(first, second);
    } else if (second instanceof Term.Variable) {
      mergedInto.put(second, first);
    } else {
      return false;
    }
    return true;
  }

  private Term representative(Term term) {
    Term current = term;
    for (Term next = mergedInto.get(current); next != null; next = mergedInto.get(current)) {
      current = next;
    }
    return current;
  }

  private int number(Term term) {
    if (term instanceof Term.Any) {
      return Atom.UNUSED;
    }
    Term representative = representative(term);
    int number = numbers.computeIfAbsent(representative, unused -> variableCount++);
    if (representative instanceof Term.Constant constant) {
      constants.put(number, constant.value());
    }
    return number;
  }

  private List<Integer> numbers(List<? extends Term> terms) {
    return terms.stream().map(this::number).toList();
  }

  private void translate(Constraint constraint) {
    if (constraint instanceof Constraint.Positive call) {
      atoms.add(scan(call.source(), numbers(call.arguments())));
    } else if (constraint instanceof Constraint.Negative call) {
      ask(Aggregator.EXISTS, call.source(), call.arguments(), -1, Conjunction.FALSE, false);
    } else if (constraint instanceof Constraint.Aggregate call) {
      ask(
          call.aggregator(),
          call.source(),
          call.arguments(),
          call.column(),
          number(call.result()),
          call.nullable());
    } else if (constraint instanceof Constraint.NotEqual differ) {
      derive(
          new Operation.Differ(),
          numbers(List.of(differ.left(), differ.right())),
          Conjunction.TRUE);
    } else if (constraint instanceof Constraint.Check check) {
      derive(
          new Operation.Computation(check.condition()), numbers(check.inputs()), Conjunction.TRUE);
    } else if (constraint instanceof Constraint.Eval eval) {
      int value = eval.unwind() ? variableCount++ : number(eval.result());
      derive(new Operation.Computation(eval.value()), numbers(eval.inputs()), value);
      if (eval.unwind()) {
        int element = variableCount++;
        atoms.add(new Atom.Unwind(value, element));
        derive(new Operation.Copy(), List.of(element), number(eval.result()));
      }
    }
  }

  private void derive(Operation operation, List<Integer> inputs, int result) {
    atoms.add(new Atom.Derive(operation, inputs, result, false));
  }

  private void ask(
      Aggregator aggregator,
      Source source,
      List<Term> arguments,
      int column,
      int result,
      boolean nullable) {
    Normalizer.Alias alias = normalizer.resolve(source);
    Atom.Scan call =
        aggregator == Aggregator.EXISTS || aggregator == Aggregator.COUNT
            ? scan(source, numbers(arguments))
            : rearrange(alias, numbers(arguments));
    List<Integer> variables = call.variables();
    List<Integer> key =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i) != Atom.UNUSED)
            .boxed()
            .toList();
    Question question =
        new Question(aggregator, call.source(), key, column < 0 ? -1 : alias.columns().get(column));
    atoms.add(
        new Atom.Derive(question, key.stream().map(variables::get).toList(), result, nullable));
  }

  private Atom.Scan scan(Source source, List<Integer> variables) {
    Atom.Scan scan = rearrange(normalizer.resolve(source), variables);
    if (scan.source() instanceof Source.Closure closure
        && variables.get(0) != Atom.UNUSED
        && variables.get(0).equals(variables.get(1))) {
      return new Atom.Scan(normalizer.specializer().loopsOf(closure), variables.subList(0, 1));
    }
    return scan;
  }

  private Atom.Scan rearrange(Normalizer.Alias alias, List<Integer> variables) {
    Atom.Scan scan =
        new Atom.Scan(
            alias.source(),
            IntStream.range(0, variables.size())
                .mapToObj(column -> variables.get(alias.columns().indexOf(column)))
                .toList());
    return normalizer.specializer().narrow(scan, constants);
  }

  private void dropImpliedTypeTests() {
    for (int i = atoms.size() - 1; i >= 0; i--) {
      if (atoms.get(i) instanceof Atom.Scan scan
          && scan.source() instanceof Source.Instances instances) {
        atoms.remove(i);
        if (!isKnownToBe(scan.variables().get(0), instances.type())) {
          atoms.add(i, scan);
        }
      }
    }
  }

  private boolean isKnownToBe(int variable, EClass type) {
    for (Atom atom : atoms) {
      // A pattern's column may owe its type to this very test, if the pattern is recursive; its
      // least fixpoint is the same without it.
      if (atom instanceof Atom.Scan scan && variable != Atom.UNUSED) {
        for (int column = 0; column < scan.variables().size(); column++) {
          if (scan.variables().get(column) == variable
              && scan.source().columnTypes().get(column) instanceof Type.Model known
              && Extent.conforms(type, known.eClass())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<Atom> withUnusedColumnsMarked(List<Integer> head) {
    List<Atom> distinct = atoms.stream().distinct().toList();
    List<Integer> mentions = new ArrayList<>(head);
    distinct.forEach(atom -> mentions.addAll(atom.variables()));
    UnaryOperator<Integer> mark =
        variable ->
            Collections.frequency(mentions, variable) == 1 && !constants.containsKey(variable)
                ? Atom.UNUSED
                : variable;
    return distinct.stream()
        .map(
            atom ->
                atom instanceof Atom.Scan scan
                    ? new Atom.Scan(scan.source(), scan.variables().stream().map(mark).toList())
                    : atom)
        .toList();
  }
}
