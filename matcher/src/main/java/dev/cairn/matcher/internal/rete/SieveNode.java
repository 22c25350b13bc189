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
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on each row of a class or a stored feature, and stores only the rows that pass. It
 * does the work of an {@link InputNode} and some {@link RefineNode}s without their tables: to find
 * the rows that a change concerns, it follows the store's links backwards.
 */
final class SieveNode extends Node {
  /** What a sieve does; equal ones share a node. */
  record Key(Source source, Program program) {}

  private final Key key;
  private final FactStore store;
  private final @Nullable FeatureFacts facts;
  private final ProgramRunner runner;
  private final Table passed = new Table(2);
  private final RowOutputs outputs = new RowOutputs(table());
  private final long[] pair = new long[2];
  private final RowChanges rowChanges;
  private final Trigger[] triggers;
  private boolean filled;

  SieveNode(Key key, Routes routes, String pattern, Catalog catalog) {
    super(key.program().outputs().size());
    this.key = key;
    store = catalog.store();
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
    rowChanges = new RowChanges();
    triggers =
        routes.watches().stream()
            .map(watch -> new Trigger(watch, rerunnerOf(watch.slot(), routes)))
            .toArray(Trigger[]::new);
  }

  @Override
  protected void update() {
    if (!filled) {
      if (facts == null) {
        instances().forEach(object -> runFirst(object, Cells.NONE));
      } else {
        facts.forEach(this::runFirst);
      }
      filled = true;
    }
    rowChanges.poll();
    for (Trigger trigger : triggers) {
      trigger.poll();
    }
  }

  @Override
  public String describe() {
    return "sieve " + key.source() + ": " + RefineNode.describe(key.program());
  }

  private Extent instances() {
    return store.instances(((Source.Instances) key.source()).type());
  }

  /** Returns what runs again the rows that have a given object in the slot. */
  private IntConsumer rerunnerOf(int slot, Routes routes) {
    Atom.Derive origin = routes.origins().get(slot);
    if (origin != null) {
      Question read = (Question) origin.operation();
      Links links = (Links) store.feature(((Source.FeatureValues) read.source()).feature());
      IntConsumer earlier = rerunnerOf(origin.inputs().get(0), routes);
      return read.column() == 0
          ? walk(links, 0, (source, target) -> earlier.accept((int) target))
          : walk(links, 1, (source, target) -> earlier.accept(source));
    } else if (facts instanceof Links links) {
      return walk(links, slot, this::rerun);
    }
    return object -> rerun(object, facts == null ? Cells.NONE : facts.valueOf(object));
  }

  /** Returns what visits the links that have a given object in the column. */
  private static IntConsumer walk(Links links, int column, FeatureFacts.PairConsumer action) {
    return object -> {
      int link = column == 0 ? links.firstFrom(object) : links.firstTo(object);
      while (link != Links.END) {
        action.accept(links.source(link), links.value(link));
        link = column == 0 ? links.nextFrom(link) : links.nextTo(link);
      }
    };
  }

  private boolean exists(int object, long value) {
    return facts == null ? instances().contains(object) : facts.copies(object, value) > 0;
  }

  private boolean passes(int object, long value) {
    runner.frame()[0] = object;
    if (facts != null) {
      runner.frame()[1] = value;
    }
    return runner.run();
  }

  private void runFirst(int object, long value) {
    if (passes(object, value)) {
      outputs.set(passed.add(pairOf(object, value)), runner.output());
    }
  }

  private void rerun(int object, long value) {
    int row = passed.find(pairOf(object, value));
    if (exists(object, value) && passes(object, value)) {
      outputs.set(row == Table.NO_ROW ? passed.add(pair) : row, runner.output());
    } else if (row != Table.NO_ROW) {
      outputs.clear(row);
      passed.remove(row);
    }
  }

  private long[] pairOf(int object, long value) {
    pair[0] = object;
    pair[1] = value;
    return pair;
  }

  /** Only notes changes as they arrive, since a full buffer hands them over in mid-edit. */
  private abstract class Reader extends ChangeBuffer {
    private final ChangeFeed feed;

    Reader(Source source) {
      feed = StoreAnswers.changesOf(source, store);
      feed.subscribe(this);
    }

    abstract void rerunNoted();

    final void poll() {
      feed.drain();
      drain();
      rerunNoted();
    }

    @Override
    protected final void wake() {
      markStale();
    }
  }

  /** Notes the rows of the source that came or went. */
  private final class RowChanges extends Reader {
    /** A row that came and went again needs no note, so this never outgrows the model. */
    private final Table noted = new Table(2);

    private final IntLinkedOpenHashSet order = new IntLinkedOpenHashSet();

    RowChanges() {
      super(key.source());
    }

    @Override
    protected void absorb(int object, long value, int sign) {
      int row = noted.find(pairOf(object, value));
      if (sign < 0 && !exists(object, value) && passed.find(pair) == Table.NO_ROW) {
        if (row != Table.NO_ROW) {
          order.remove(row);
          noted.remove(row);
        }
      } else if (row == Table.NO_ROW) {
        order.add(noted.add(pair));
      }
    }

    @Override
    void rerunNoted() {
      while (!order.isEmpty()) {
        int row = order.removeFirstInt();
        rerun((int) noted.get(row, 0), noted.get(row, 1));
        noted.remove(row);
      }
    }
  }

  /** Notes the objects about which an answer may have changed. */
  private final class Trigger extends Reader {
    private final int column;
    private final IntConsumer rerunner;
    private final IntLinkedOpenHashSet noted = new IntLinkedOpenHashSet();

    Trigger(Routes.Watch watch, IntConsumer rerunner) {
      super(watch.source());
      column = watch.column();
      this.rerunner = rerunner;
    }

    @Override
    protected void absorb(int object, long value, int sign) {
      noted.add(column == 0 ? object : (int) value);
    }

    @Override
    void rerunNoted() {
      while (!noted.isEmpty()) {
        rerunner.accept(noted.removeFirstInt());
      }
    }
  }
}
