package dev.cairn.dse.internal.agenda;

import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.Factoring;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The live matches of one rule's precondition. They are found among numbered candidates, whose
 * order depends on the state alone. A cross product is never stored, so some candidates are not
 * matches.
 */
public final class RuleMatches {
  private final int rule;
  private final Product[] alternatives;
  private final long[] counts;
  private final long[] arguments;
  private boolean hasEverMatched;
  private int reads;

  public RuleMatches(int rule, Pattern precondition, Network network) {
    this.rule = rule;
    alternatives = products(precondition, network).toArray(Product[]::new);
    counts = new long[alternatives.length];
    arguments = new long[precondition.arity()];
  }

  private static List<Product> products(Pattern precondition, Network network) {
    List<Conjunction> bodies = network.normalizer().normalize(precondition).alternatives();
    List<Factoring> factorings = bodies.stream().map(Factoring::of).toList();
    Function<Program, ProgramRunner> runner =
        program ->
            new ProgramRunner(
                program,
                precondition.name(),
                network,
                step -> network.answer((Question) step.operation()));
    int arity = precondition.arity();
    if (factorings.stream().allMatch(factoring -> factoring.factors().size() == 1)) {
      return List.of(
          new Product(
              List.of(new Factor(network.node(precondition), Ints.upTo(arity))),
              runner.apply(Program.projection(arity, List.of()))));
    }
    List<Product> products = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      List<Factor> factors = new ArrayList<>();
      for (Conjunction part : factorings.get(i).factors()) {
        Node node =
            network.node(
                new Disjunction(
                    precondition.name(), part.head().size(), precondition.hint(), List.of(part)));
        factors.add(
            new Factor(
                node,
                part == bodies.get(i)
                    ? Ints.upTo(arity)
                    : part.head().stream().map(bodies.get(i).head()::indexOf).toList()));
      }
      products.add(new Product(factors, runner.apply(factorings.get(i).filter())));
    }
    return products;
  }

  public List<Product> alternatives() {
    return List.of(alternatives);
  }

  /** Counts the candidates. Their ranks hold until the matcher next hears of a change. */
  public long countCandidates() {
    long total = 0;
    for (int i = 0; i < alternatives.length; i++) {
      counts[i] = alternatives[i].count();
      total += counts[i];
    }
    return total;
  }

  /** Returns the candidate at a rank if it is a match. Each match has exactly one rank. */
  public @Nullable Activation candidate(long rank) {
    Activation activation = peek(rank);
    hasEverMatched |= activation != null;
    return activation;
  }

  /** Like {@link #candidate}, for a state that is no part of the design space. */
  public @Nullable Activation peek(long rank) {
    int alternative = 0;
    long rest = rank;
    Stoppable.poll(reads++);
    while (rest >= counts[alternative]) {
      rest -= counts[alternative++];
    }
    if (!alternatives[alternative].read(rest, arguments)
        || containedInFirst(alternative, arguments)) {
      return null;
    }

    return new Activation(rule, arguments.clone());
  }

  /** Notes that a match was found in another way than by its rank. */
  public void noteMatch() {
    hasEverMatched = true;
  }

  /** Tells whether any candidate that was read has been a match. */
  public boolean hasEverMatched() {
    return hasEverMatched;
  }

  /** Appends all matches. */
  public void collect(List<Activation> into) {
    long candidates = countCandidates();
    for (long rank = 0; rank < candidates; rank++) {
      Activation activation = candidate(rank);
      if (activation != null) {
        into.add(activation);
      }
    }
  }

  /** Forgets that it has ever matched. */
  public void startOver() {
    hasEverMatched = false;
  }

  public boolean contains(long[] cells) {
    return containedInFirst(alternatives.length, cells);
  }

  private boolean containedInFirst(int count, long[] cells) {
    for (int i = 0; i < count; i++) {
      if (alternatives[i].contains(cells)) {
        return true;
      }
    }
    return false;
  }
}
