package dev.cairn.explore.internal.survey;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.internal.load.Board;
import dev.cairn.explore.internal.load.Dimension;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Restrictions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows how full each bin of one placement is along a plan. */
final class LoadLog {
  /** The key of the number of items among a bin's measures. */
  private static final String ITEMS = "items";

  /** Items read in all, where loads must be read afresh. About a second's worth. */
  private static final long MOST_WORK = 1_000_000;

  private record Level(double used, double limit) {}

  private record Slot(Object bin, String measure) {}

  private final Space space;
  private final Restrictions restrictions;
  private final Map<Slot, Level> levels = new HashMap<>();
  private final Map<Object, Integer> bins = new LinkedHashMap<>();
  private final Map<String, Integer> measures = new LinkedHashMap<>();
  private final List<List<?>> events = new ArrayList<>();
  private final int steps;
  private final int stride;
  private final boolean areSumsOfMoves;
  private Reading reading;

  /** The space is at the input. */
  LoadLog(Restrictions restrictions, Space space, int steps) {
    this.space = space;
    this.restrictions = restrictions;
    this.steps = steps;
    reading = new Reading();
    Layout layout = reading.layout;
    areSumsOfMoves =
        reading.dimensions.values().stream().allMatch(Dimension::isCertain)
            && space.analysis().effects().stream()
                .allMatch(
                    effect ->
                        !effect.isOpaque()
                            && effect.created().isEmpty()
                            && effect.losses().isEmpty());
    stride =
        areSumsOfMoves
            ? 1
            : (int) (1 + (long) steps * (layout.items() + layout.bins()) / MOST_WORK);
    reading.noteAll(0);
  }

  /** Takes note of the step that led to the position. */
  void read(Step step, int position) {
    if (areSumsOfMoves) {
      step.changes().stream()
          .flatMap(change -> Stream.of(change.object(), change.oldValue(), change.newValue()))
          .filter(String.class::isInstance)
          .forEach(name -> reading.follow(space.names().find((String) name), position));
    } else if (position % stride == 0 || position == steps) {
      reading = new Reading();
      reading.noteAll(position);
    }
  }

  /** An event has a position, the places of a bin and a measure, the amount, and any limit. */
  Json data() {
    return new Json()
        .with("items", restrictions.placement().itemClass().type().getName())
        .with("bins", bins.keySet())
        .with("measures", measures.keySet())
        .with("stride", stride)
        .with("events", events);
  }

  private void note(int position, long bin, String measure, Level level) {
    Slot slot = new Slot(space.names().plain(bin), measure);
    if (!level.equals(levels.put(slot, level))) {
      bins.putIfAbsent(slot.bin(), bins.size());
      measures.putIfAbsent(measure, measures.size());
      events.add(
          Arrays.asList(
              position,
              bins.get(slot.bin()),
              measures.get(measure),
              Texts.number(level.used()),
              Double.isFinite(level.limit()) ? Texts.number(level.limit()) : null));
    }
  }

  /** The loads as they were read from the model, and then followed through moves. */
  private final class Reading {
    private final Layout layout;
    private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
    private final Map<Dimension, double[]> amounts = new HashMap<>();
    private final Map<Dimension, double[]> used = new HashMap<>();
    private final Map<Dimension, Map<Integer, List<Integer>>> binsOfGroup = new HashMap<>();
    private final int[] homes;
    private final int[] counts;

    Reading() {
      Board board = new Board(restrictions, space);
      layout = board.layout();
      homes = IntStream.range(0, layout.items()).map(layout::homeOf).toArray();
      counts = new int[layout.bins()];
      Arrays.stream(homes).filter(bin -> bin != Layout.NOWHERE).forEach(bin -> counts[bin]++);
      for (Dimension dimension : layout.isPlain() ? board.dimensions() : List.<Dimension>of()) {
        String name = dimension.name();
        for (int copy = 2; dimensions.containsKey(name); copy++) {
          name = dimension.name() + " (" + copy + ")";
        }
        dimensions.put(name, dimension);
        double[] own = new double[layout.items()];
        IntStream.range(0, dimension.members())
            .forEach(place -> own[dimension.member(place)] = dimension.amount(place));
        amounts.put(dimension, own);
        used.put(
            dimension,
            IntStream.range(0, dimension.groups()).mapToDouble(dimension::used).toArray());
        binsOfGroup.put(
            dimension,
            IntStream.range(0, layout.bins())
                .boxed()
                .collect(Collectors.groupingBy(dimension::groupOf)));
      }
    }

    void noteAll(int position) {
      for (int bin = 0; bin < layout.bins(); bin++) {
        noteCount(bin, position);
        for (Map.Entry<String, Dimension> named : dimensions.entrySet()) {
          noteLoad(bin, named.getKey(), named.getValue(), position);
        }
      }
    }

    void follow(long object, int position) {
      int item = layout.itemOf(object);
      if (item != Layout.NOWHERE) {
        int bin = layout.binOf(restrictions.placement().binOf(object, space.workspace().store()));
        if (bin != homes[item]) {
          shift(item, homes[item], -1, position);
          shift(item, bin, 1, position);
          homes[item] = bin;
        }
      }
    }

    private void shift(int item, int bin, int sign, int position) {
      if (bin == Layout.NOWHERE) {
        return;
      }
      counts[bin] += sign;
      noteCount(bin, position);
      dimensions.forEach(
          (name, dimension) -> {
            int group = dimension.groupOf(bin);
            if (group != Layout.NOWHERE) {
              double[] totals = requireNonNull(used.get(dimension));
              double sum = totals[group] + sign * requireNonNull(amounts.get(dimension))[item];
              totals[group] = Math.abs(sum) < 1e-12 * dimension.total() ? 0 : sum;
              requireNonNull(binsOfGroup.get(dimension))
                  .getOrDefault(group, List.of())
                  .forEach(member -> noteLoad(member, name, dimension, position));
            }
          });
    }

    private void noteCount(int bin, int position) {
      note(
          position, layout.cellOfBin(bin), ITEMS, new Level(counts[bin], Double.POSITIVE_INFINITY));
    }

    private void noteLoad(int bin, String name, Dimension dimension, int position) {
      int group = dimension.groupOf(bin);
      if (group != Layout.NOWHERE) {
        double amount = requireNonNull(used.get(dimension))[group];
        note(position, layout.cellOfBin(bin), name, new Level(amount, dimension.limit(group)));
      }
    }
  }
}
