package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Dimension;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Placement;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.load.Rivals;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Finds other bins for the moves that cannot join a wave as they are. A bin must have room with all
 * arrivals counted, those of later waves too, and no departure. These are only proposals.
 */
final class Retargeting {
  /** Of so many bins with room, an item takes the one most like its own. */
  private static final int BINS_COMPARED = 12;

  private final Space space;
  private final Placement placement;
  private final Board board;
  private final Layout layout;
  private final SplittableRandom random;

  /** What constraints may see in a bin besides its size, such as its zone. */
  private final List<FeatureFacts> traits;

  private final int[] destinations;
  private final double[][] amounts;
  private final double[][] arriving;
  private final BitSet closed = new BitSet();

  /** The space is at the start of the wave. */
  Retargeting(Space space, Restrictions restrictions, SplittableRandom random) {
    this.space = space;
    this.random = random;
    placement = restrictions.placement();
    board = new Board(restrictions, space);
    layout = board.layout();
    traits =
        Readings.of(space.problem().constraints().stream().map(Formula::expr).toList(), List.of())
            .features()
            .stream()
            .filter(
                feature ->
                    !feature.isMany() && !Number.class.isAssignableFrom(javaClassOf(feature)))
            .map(space.workspace().store()::feature)
            .toList();
    destinations = new int[layout.items()];
    List<Dimension> dimensions = layout.isPlain() ? board.dimensions() : List.of();
    amounts = new double[dimensions.size()][layout.items()];
    arriving = new double[dimensions.size()][];
    for (int i = 0; i < dimensions.size(); i++) {
      Dimension dimension = dimensions.get(i);
      arriving[i] = new double[dimension.groups()];
      for (int place = 0; place < dimension.members(); place++) {
        amounts[i][dimension.member(place)] = dimension.amount(place);
      }
    }
  }

  /**
   * Returns variants of some of the waiting tasks.
   *
   * @param opensBins whether an item may go to a bin that the plan leaves empty
   */
  List<Task> propose(List<Task> wave, List<Task> waiting, boolean opensBins) {
    if (!layout.isPlain()) {
      return List.of();
    }
    Arrays.setAll(destinations, layout::homeOf);
    Arrays.stream(arriving).forEach(groups -> Arrays.fill(groups, 0));
    closed.clear();
    int[] moves = new int[layout.items()];
    for (Task task : Stream.concat(wave.stream(), waiting.stream()).toList()) {
      int item = itemOf(task);
      if (item != Layout.NOWHERE) {
        moves[item]++;
        book(item, binOf(task), 1);
      } else {
        // Another step, such as a patch, may need its bin as the plan has it.
        Arrays.stream(task.step().arguments())
            .mapToInt(layout::binOf)
            .filter(bin -> bin != Layout.NOWHERE)
            .forEach(closed::set);
      }
    }
    if (!opensBins) {
      BitSet empty = new BitSet();
      empty.set(0, layout.bins());
      Arrays.stream(destinations).filter(bin -> bin != Layout.NOWHERE).forEach(empty::clear);
      closed.or(empty);
    }
    List<Task> variants = new ArrayList<>();
    for (Task task : waiting) {
      int item = itemOf(task);
      if (item != Layout.NOWHERE && moves[item] == 1) {
        book(item, binOf(task), -1);
        int bin = bestBin(item);
        Activation step = bin == Layout.NOWHERE ? null : board.step(item, bin);
        boolean pays = step != null && !Costs.isBelow(costOf(task), space.cost(step));
        book(item, pays ? bin : binOf(task), 1);
        if (step != null && pays) {
          variants.add(task.with(step));
        }
      }
    }
    return variants;
  }

  private static Class<?> javaClassOf(EStructuralFeature feature) {
    return Type.of(feature.getEType()) instanceof Type.Data data ? data.javaClass() : Object.class;
  }

  private double costOf(Task task) {
    return space.isEnabled(task.step()) ? space.cost(task.step()) : Costs.HIGHEST;
  }

  private int itemOf(Task task) {
    Placement.Move move = placement.moveOf(task.step().rule()).orElse(null);
    return move == null || Path.hasTokens(task) || binOf(task) == Layout.NOWHERE
        ? Layout.NOWHERE
        : layout.itemOf(task.step().arguments()[move.item()]);
  }

  private int binOf(Task task) {
    return layout.binOf(
        task.step().arguments()[placement.moveOf(task.step().rule()).orElseThrow().bin()]);
  }

  private void book(int item, int bin, int sign) {
    destinations[item] = bin;
    for (int i = 0; i < amounts.length; i++) {
      int group = board.dimensions().get(i).groupOf(bin);
      if (group != Layout.NOWHERE) {
        arriving[i][group] += sign * amounts[i][item];
      }
    }
  }

  private int bestBin(int item) {
    int best = Layout.NOWHERE;
    long mostAlike = -1;
    int first = random.nextInt(layout.bins());
    // Neighbours are often alike, so the bins are taken in strides.
    int stride = 1 + random.nextInt(layout.bins());
    while (!BigInteger.valueOf(stride)
        .gcd(BigInteger.valueOf(layout.bins()))
        .equals(BigInteger.ONE)) {
      stride--;
    }
    for (int i = 0, compared = 0; i < layout.bins() && compared < BINS_COMPARED; i++) {
      int bin = (int) ((first + (long) i * stride) % layout.bins());
      if (!closed.get(bin) && bin != layout.homeOf(item) && fits(item, bin)) {
        compared++;
        long alike = likeness(bin, layout.homeOf(item));
        best = alike > mostAlike ? bin : best;
        mostAlike = Math.max(mostAlike, alike);
      }
    }
    return best;
  }

  private long likeness(int bin, int home) {
    return traits.stream()
        .filter(
            trait ->
                home != Layout.NOWHERE
                    && trait.valueOf((int) layout.cellOfBin(bin))
                        == trait.valueOf((int) layout.cellOfBin(home)))
        .count();
  }

  private boolean fits(int item, int bin) {
    for (int i = 0; i < amounts.length; i++) {
      Dimension dimension = board.dimensions().get(i);
      int group = dimension.groupOf(bin);
      if (group != Layout.NOWHERE
          && amounts[i][item] > 0
          && group != dimension.groupOf(layout.homeOf(item))
          && dimension.used(group) + arriving[i][group] + amounts[i][item]
              > dimension.limit(group)) {
        return false;
      }
    }
    return board.allows(item, bin)
        && Arrays.stream(board.rivalsOf(item)).allMatch(rivals -> tolerate(rivals, item, bin));
  }

  private boolean tolerate(Rivals rivals, int item, int bin) {
    double weight = 0;
    for (int place = 0; place < rivals.items().length; place++) {
      int rival = rivals.items()[place];
      if (rival != item
          && IntStream.of(layout.homeOf(rival), destinations[rival])
              .anyMatch(other -> other != Layout.NOWHERE && rivals.clash().test(bin, other))) {
        weight += rivals.weight().applyAsDouble(place);
      }
    }
    return weight <= rivals.allowance().applyAsDouble(bin);
  }
}
