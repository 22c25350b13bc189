package dev.cairn.explore;

import dev.cairn.dse.Problem;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Seeded items with a weight (cpu) and a value (memory), on the data-centre metamodel. Taking one
 * puts it on the only host. Sets of items are bit masks, for brute force.
 */
public final class Knapsack {
  public static final int ITEMS = 10;
  public static final int CAPACITY = 40;

  private static final String COMMON =
      """
      pattern taken(item: Replica, weight: java Integer, value: java Integer) {
        Replica.host(item, _); Replica.cpu(item, weight); Replica.memory(item, value);
      }
      rule take(item: Replica, bag: Host) %s { neg Replica.host(item, _); } then { item.host = bag; }
      constraint fits: sum find taken(_, #, _) <= %d;
      """;

  private final int[] weights;
  private final int[] values;

  public Knapsack(long seed) {
    Random random = new Random(seed);
    weights = random.ints(ITEMS, 3, 20).toArray();
    values = random.ints(ITEMS, 1, 50).toArray();
  }

  /** Takes the clauses of the rule {@code take}, which nothing reverses, and more declarations. */
  public Examples.Case with(String clauses, String declarations) {
    Problem problem =
        Problem.loader()
            .metamodel(Examples.MAINTENANCE.resolveSibling("datacenter.ecore"))
            .parse(COMMON.formatted(clauses, CAPACITY) + declarations);
    Resource model = problem.loadModel(Examples.MAINTENANCE.resolveSibling("small.xmi"));
    EObject root = model.getContents().get(0);
    List.copyOf(root.eContents()).forEach(EcoreUtil::remove);
    addTo(root, "hosts");
    EObject service = addTo(root, "services");
    for (int i = 0; i < ITEMS; i++) {
      EObject item = addTo(service, "replicas");
      item.eSet(item.eClass().getEStructuralFeature("cpu"), weights[i]);
      item.eSet(item.eClass().getEStructuralFeature("memory"), values[i]);
    }
    return new Examples.Case(problem, model);
  }

  /** Returns all sets of items that fit. */
  public IntStream packings() {
    return IntStream.range(0, 1 << ITEMS).filter(set -> weight(set) <= CAPACITY);
  }

  public int bestValue(IntPredicate allowed) {
    return packings().filter(allowed).map(this::value).max().orElseThrow();
  }

  /** Returns each weight and value that no other packing beats, the lightest first. */
  public List<List<Double>> front() {
    return IntStream.rangeClosed(0, CAPACITY)
        .filter(
            most ->
                most == 0
                    || bestValue(set -> weight(set) <= most) > bestValue(set -> weight(set) < most))
        .mapToObj(most -> List.of((double) most, (double) bestValue(set -> weight(set) <= most)))
        .toList();
  }

  public int weight(int set) {
    return sum(weights, set);
  }

  public int value(int set) {
    return sum(values, set);
  }

  private static int sum(int[] numbers, int set) {
    return IntStream.range(0, ITEMS).map(i -> (set >> i & 1) * numbers[i]).sum();
  }

  @SuppressWarnings("unchecked") // A containment list holds EObjects.
  private static EObject addTo(EObject parent, String list) {
    EReference reference = (EReference) parent.eClass().getEStructuralFeature(list);
    EObject child = EcoreUtil.create(reference.getEReferenceType());
    ((List<EObject>) parent.eGet(reference)).add(child);
    return child;
  }
}
