package dev.cairn.explore.internal.evolution;

import dev.cairn.explore.internal.local.Walker;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002) over plans. The run keeps the best of all
 * states that any plan passed through, so the front that it reports may be larger than the
 * population.
 */
public final class Nsga2 implements Search {
  private static final int USUAL_POPULATION = 40;

  private final int size;

  public Nsga2() {
    this(USUAL_POPULATION);
  }

  Nsga2(int size) {
    this.size = size;
  }

  @Override
  public void run(Run run) {
    Walker walker = new Walker(run);
    Breeder breeder = new Breeder(run, walker);
    List<Individual> founders = new ArrayList<>(List.of(breeder.adopt(List.of())));
    run.incumbents().all().stream()
        .limit(size)
        .forEach(known -> founders.add(breeder.adopt(known.steps())));
    while (founders.size() < size && walker.goesOn()) {
      founders.add(breeder.founder());
    }
    List<Individual> population = Selection.fittest(founders, size);
    while (walker.goesOn()) {
      List<Individual> next = new ArrayList<>();
      while (next.size() < size && walker.goesOn()) {
        next.add(
            breeder.child(
                winner(population, walker.random()), winner(population, walker.random())));
      }
      // Children come first and so win ties, which lets the population drift across plateaus.
      next.addAll(population);
      population = Selection.fittest(next, size);
    }
    walker.shortener().shortenSolutions();
  }

  /** A tournament of two, in a population that has the fittest first. */
  private static Individual winner(List<Individual> population, SplittableRandom random) {
    return population.get(
        Math.min(random.nextInt(population.size()), random.nextInt(population.size())));
  }
}
