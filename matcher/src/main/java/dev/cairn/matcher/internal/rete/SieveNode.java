package dev.cairn.matcher.internal.rete;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ChangeBuffer;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on each row of a class or a stored feature, and stores only the rows that pass. It
 * does the work of an {@link InputNode} and some {@link RefineNode}s without their tables: to find
 * the rows that a change concerns, it follows the store's links backwards. A row goes by the number
 * of its link, if the feature has links, and else by the id of its object.
 */
final class SieveNode extends Node {
  /** What a sieve does; equal ones share a node. */
  record Key(Source source, Program program) {}

  private record Watched(ChangeFeed feed, int column, boolean isPastGate) {}

  private final Key key;

  private final @Nullable Extent instances;
  private final @Nullable FeatureFacts facts;
  private final Gate gate;
  private final ProgramRunner runner;
  private final PassingRows pastGate = new PassingRows();

  /** For each row that passes, the row of the table that it supports. */
  private final Int2IntOpenHashMap outputs = new Int2IntOpenHashMap(0, 0.5f);

  private final PassingRows passing = new PassingRows();
  private final Worklist suspects = new Worklist();
  private final Trigger[] triggers;
  private boolean filled;

  /** Holds while no two rows can give the same output, and only their number has been asked for. */
  private boolean onlyCounts;

  SieveNode(Key key, Routes routes, String pattern, Catalog catalog) {
    super(key.program().outputs().size());
    this.key = key;
    FactStore store = catalog.store();
    instances = key.source() instanceof Source.Instances all ? store.instances(all.type()) : null;
    facts =
        key.source() instanceof Source.FeatureValues values
            ? store.feature(values.feature())
            : null;
    gate = Gate.of(key.program(), routes, slot -> Tracer.of(slot, facts, routes, store).spread());
    runner =
        new ProgramRunner(
            gate.program(),
            pattern,
            catalog,
            step -> requireNonNull(StoreAnswers.of((Question) step.operation(), store)));
    outputs.defaultReturnValue(Table.NO_ROW);
    onlyCounts = outputsTellRowsApart();
    triggers = triggers(store);
  }

  private Trigger[] triggers(FactStore store) {
    ChangeFeed rowChanges =
        facts instanceof Links links
            ? links.reassignments()
            : StoreAnswers.changesOf(key.source(), store);
    Map<Watched, List<Tracer>> tracers = new LinkedHashMap<>();
    tracers.put(new Watched(rowChanges, 0, false), new ArrayList<>(List.of(Tracer.toObjects())));
    Routes routes = requireNonNull(Routes.of(key.source(), gate.program(), store));
    for (Routes.Watch watch : routes.watches()) {
      ChangeFeed feed = StoreAnswers.changesOf(watch.source(), store);
      tracers
          .computeIfAbsent(
              new Watched(feed, watch.column(), watch.step() >= gate.steps()),
              watched -> new ArrayList<>())
          .add(Tracer.of(watch.slot(), facts, routes, store));
    }
    return tracers.entrySet().stream()
        .map(entry -> new Trigger(entry.getKey(), entry.getValue()))
        .toArray(Trigger[]::new);
  }

  @Override
  protected int countRows() {
    if (!onlyCounts) {
      return super.countRows();
    }
    catchUp();
    return passing.size();
  }

  @Override
  protected void update() {
    if (onlyCounts) {
      onlyCounts = false;
      passing.addTo(suspects);
    }
    catchUp();
  }

  private void catchUp() {
    if (!filled) {
      fill();
      filled = true;
    }
    for (Trigger trigger : triggers) {
      trigger.poll();
    }
    while (!suspects.isEmpty()) {
      run(suspects.take());
    }
  }

  @Override
  public String describe() {
    return "sieve " + key.source() + ": " + RefineNode.describe(gate.program());
  }

  private void fill() {
    if (facts instanceof Links links) {
      for (int link = 1; link <= links.lastLink(); link++) {
        run(link);
      }
    } else if (facts != null) {
      facts.forEach((object, value) -> run(object));
    } else {
      requireNonNull(instances).forEach(this::run);
    }
  }

  private boolean outputsTellRowsApart() {
    List<Integer> kept = key.program().outputs();
    IntPredicate decides =
        slot ->
            kept.contains(slot)
                && (facts == null || Derivations.hasOneRowFor(facts.feature(), slot));
    return decides.test(0)
        || (facts != null && (decides.test(1) || kept.containsAll(List.of(0, 1))));
  }

  private void run(int row) {
    boolean passes = load(row) && runner.run(0, gate.steps());
    if (!gate.isLastStep()) {
      pastGate.set(row, passes);
      passes = passes && runner.run(gate.steps(), gate.program().steps().size());
    }
    boolean passed = passing.set(row, passes);
    if (passes && !onlyCounts) {
      // Adding comes first, so that an output that stays the same is no change.
      withdraw(outputs.put(row, table().add(runner.output())));
    } else if (passed && !onlyCounts) {
      withdraw(outputs.remove(row));
    }
  }

  private void withdraw(int output) {
    if (output != Table.NO_ROW) {
      table().remove(output);
    }
  }

  /** Puts the row in the frame, and tells whether it exists. */
  private boolean load(int row) {
    long[] frame = runner.frame();
    if (facts instanceof Links links) {
      frame[0] = links.source(row);
      frame[1] = links.value(row);
      return links.copiesOf(row) > 0;
    }
    frame[0] = row;
    if (facts == null) {
      return requireNonNull(instances).contains(row);
    }
    frame[1] = facts.valueOf(row);
    return frame[1] != Cells.NONE;
  }

  /** Only notes changes as they arrive, since a full buffer hands them over in mid-edit. */
  private final class Trigger extends ChangeBuffer {
    private final ChangeFeed feed;
    private final int column;
    private final Tracer[] tracers;
    private final @Nullable PassingRows filter;
    private final Worklist noted = new Worklist();
    private boolean due;

    Trigger(Watched watched, List<Tracer> tracers) {
      feed = watched.feed();
      column = watched.column();
      filter = watched.isPastGate() ? pastGate : null;
      this.tracers = tracers.stream().distinct().toArray(Tracer[]::new);
      feed.subscribe(this);
    }

    void poll() {
      if (due) {
        feed.drain();
        drain();
        due = false;
        while (!noted.isEmpty()) {
          int object = noted.take();
          for (Tracer tracer : tracers) {
            tracer.findRows(object, filter, suspects);
          }
        }
      }
    }

    @Override
    protected void wake() {
      due = true;
      markStale();
    }

    @Override
    protected void absorb(int object, long value, int sign) {
      noted.add(column == 0 ? object : (int) value);
    }
  }
}
