package dev.cairn.explore.internal.load;

import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.search.KeyedSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A clause that forbids two related items to be in related bins, such as in the same one. */
final class Rivalry {
  private final List<KeyedSearch> partners = new ArrayList<>();
  private final @Nullable KeyedSearch bins;
  private final boolean isOneBin;
  private final boolean isCertain;

  private Rivalry(
      Clause items,
      Clause bins,
      Placement.Occurrence one,
      Placement.Occurrence other,
      Placement placement,
      Clauses clauses) {
    for (List<Integer> ends :
        List.of(List.of(one.item(), other.item()), List.of(other.item(), one.item()))) {
      partners.add(
          clauses.search(
              items.plus(new Atom.Scan(placement.itemClass(), ends.subList(1, 2))),
              ends.subList(0, 1),
              ends.subList(1, 2)));
    }
    this.bins =
        bins.atoms().isEmpty()
            ? null
            : clauses.search(bins, List.of(one.bin(), other.bin()), List.of());
    isOneBin = one.bin() == other.bin();
    isCertain = isOneBin && this.bins == null && clauses.isConstant(items);
  }

  static Optional<Rivalry> of(Clause clause, Placement placement, Clauses clauses) {
    List<Placement.Occurrence> reads = placement.occurrencesIn(clause, clauses);
    if (reads.size() != 2 || reads.get(0).item() == reads.get(1).item()) {
      return Optional.empty();
    }
    Placement.Occurrence one = reads.get(0);
    Placement.Occurrence other = reads.get(1);
    Clause.Split parts =
        clause
            .without(one.atom())
            .without(other.atom())
            .split(List.of(one.item(), other.item()), List.of(one.bin(), other.bin()));
    return parts.both().atoms().isEmpty()
            && Collections.disjoint(
                List.of(one.item(), other.item()), List.of(one.bin(), other.bin()))
        ? Optional.of(new Rivalry(parts.first(), parts.second(), one, other, placement, clauses))
        : Optional.empty();
  }

  /** Returns the item's rivals, with the item in either role. */
  List<Rivals> rivalsOf(int item, Layout layout) {
    int[] asFirst = partnersOf(item, 0, layout);
    int[] asSecond = partnersOf(item, 1, layout);
    if (isOneBin) {
      int[] all =
          IntStream.concat(Arrays.stream(asFirst), Arrays.stream(asSecond)).distinct().toArray();
      return List.of(
          Rivals.excluding(
              all, (own, other) -> own == other && clash(own, other, layout), isCertain));
    }
    return List.of(
        Rivals.excluding(asFirst, (own, other) -> clash(own, other, layout), false),
        Rivals.excluding(asSecond, (own, other) -> clash(other, own, layout), false));
  }

  private int[] partnersOf(int item, int role, Layout layout) {
    return partners.get(role).matches(layout.cellOfItem(item)).stream()
        .mapToInt(match -> layout.itemOf(match[1]))
        .filter(other -> other != item)
        .toArray();
  }

  private boolean clash(int first, int second, Layout layout) {
    return bins == null || bins.hasMatch(layout.cellOfBin(first), layout.cellOfBin(second));
  }
}
