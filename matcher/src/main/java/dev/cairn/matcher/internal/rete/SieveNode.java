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
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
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

  private final Key key;
  private final FactStore store;
  private final @Nullable Extent instances;
  private final @Nullable FeatureFacts facts;
  private final ProgramRunner runner;

  /** For each row that passes, the row of the table that it supports. */
  private final Int2IntOpenHashMap outputs = new Int2IntOpenHashMap(0, 0.5f);

  private final Worklist suspects = new Worklist();
  private final List<Trigger> triggers = new ArrayList<>();
  private boolean filled;

  SieveNode(Key key, Routes routes, String pattern, Catalog catalog) {
    super(key.program().outputs().size());
    this.key = key;
    store = catalog.store();
    instances = key.source() instanceof Source.Instances all ? store.instances(all.type()) : null;
    facts =
        key.source() instanceof Source.FeatureValues values
            ? store.feature(values.feature())
            : null;
    runner =
        new ProgramRunner(
            key.program(),
            pattern,
            catalog,
            step -> requireNonNull(StoreAnswers.of((Question) step.operation(), store)));
    outputs.defaultReturnValue(Table.NO_ROW);
    ChangeFeed rowChanges =
        facts instanceof Links links
            ? links.reassignments()
            : StoreAnswers.changesOf(key.source(), store);
    triggers.add(new Trigger(rowChanges, 0, suspects::add));
    for (Routes.Watch watch : routes.watches()) {
      triggers.add(
          new Trigger(
              StoreAnswers.changesOf(watch.source(), store),
              watch.column(),
              tracerOf(watch.slot(), routes)));
    }
  }

  @Override
  protected void update() {
    if (!filled) {
      fill();
      filled = true;
    }
    for (int i = 0; i < triggers.size(); i++) {
      triggers.get(i).poll();
    }
    while (!suspects.isEmpty()) {
      rerun(suspects.take());
    }
  }

  @Override
  public String describe() {
    return "sieve " + key.source() + ": " + RefineNode.describe(key.program());
  }

  /** Returns what suspects the rows that have a given object in the slot. */
  private IntConsumer tracerOf(int slot, Routes routes) {
    Atom.Derive origin = routes.origins().get(slot);
    if (origin != null) {
      Question read = (Question) origin.operation();
      Links links = (Links) store.feature(((Source.FeatureValues) read.source()).feature());
      IntConsumer earlier = tracerOf(origin.inputs().get(0), routes);
      return read.column() == 0
          ? walk(links, 0, link -> earlier.accept((int) links.value(link)))
          : walk(links, 1, link -> earlier.accept(links.source(link)));
    }
    return facts instanceof Links links ? walk(links, slot, suspects::add) : suspects::add;
  }

  /** Returns what visits the links that have a given object in the column. */
  private static IntConsumer walk(Links links, int column, IntConsumer action) {
    return object -> {
      int link = column == 0 ? links.firstFrom(object) : links.firstTo(object);
      while (link != Links.END) {
        action.accept(link);
        link = column == 0 ? links.nextFrom(link) : links.nextTo(link);
      }
    };
  }

  private void fill() {
    if (facts instanceof Links links) {
      for (int link = 1; link <= links.lastLink(); link++) {
        runFirst(link);
      }
    } else if (facts != null) {
      facts.forEach((object, value) -> runFirst(object));
    } else {
      requireNonNull(instances).forEach(this::runFirst);
    }
  }

  private void runFirst(int row) {
    if (passes(row)) {
      support(row);
    }
  }

  private void rerun(int row) {
    if (passes(row)) {
      support(row);
    } else {
      withdraw(outputs.remove(row));
    }
  }

  /** Adds before it removes, so that an output that stays the same is no change. */
  private void support(int row) {
    withdraw(outputs.put(row, table().add(runner.output())));
  }

  private void withdraw(int output) {
    if (output != Table.NO_ROW) {
      table().remove(output);
    }
  }

  /** Tells whether the row exists and passes the program. */
  private boolean passes(int row) {
    long[] frame = runner.frame();
    if (facts instanceof Links links) {
      frame[0] = links.source(row);
      frame[1] = links.value(row);
      return links.copiesOf(row) > 0 && runner.run();
    }
    frame[0] = row;
    if (facts == null) {
      return requireNonNull(instances).contains(row) && runner.run();
    }
    frame[1] = facts.valueOf(row);
    return frame[1] != Cells.NONE && runner.run();
  }

  /** Only notes changes as they arrive, since a full buffer hands them over in mid-edit. */
  private final class Trigger extends ChangeBuffer {
    private final ChangeFeed feed;
    private final int column;
    private final IntConsumer tracer;
    private final Worklist noted = new Worklist();
    private boolean due;

    Trigger(ChangeFeed feed, int column, IntConsumer tracer) {
      this.feed = feed;
      this.column = column;
      this.tracer = tracer;
      feed.subscribe(this);
    }

    void poll() {
      if (due) {
        feed.drain();
        drain();
        due = false;
        while (!noted.isEmpty()) {
          tracer.accept(noted.take());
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
