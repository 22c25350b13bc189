package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ChangeBuffer;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Node;

/** The rows of a class or a stored feature, as a table that a join can follow. */
final class InputNode extends Node {
  private final Source source;
  private final ChangeFeed feed;
  private final long[] cells = new long[2];
  private final ChangeBuffer changes =
      new ChangeBuffer() {
        @Override
        protected void wake() {
          markStale();
        }

        @Override
        protected void absorb(int object, long value, int sign) {
          change(object, value, sign);
        }
      };

  InputNode(Source source, FactStore store) {
    super(source.arity());
    this.source = source;
    feed = StoreAnswers.changesOf(source, store);
    feed.subscribe(changes);
    if (source instanceof Source.FeatureValues values) {
      FeatureFacts facts = store.feature(values.feature());
      boolean repeats = !values.feature().isUnique() && values.feature().isMany();
      facts.forEach(
          (object, value) -> {
            for (int copies = repeats ? facts.copies(object, value) : 1; copies > 0; copies--) {
              change(object, value, 1);
            }
          });
    } else {
      store
          .instances(((Source.Instances) source).type())
          .forEach(object -> change(object, Cells.NONE, 1));
    }
  }

  private void change(int object, long value, int sign) {
    cells[0] = object;
    cells[1] = value;
    table().change(cells, sign);
  }

  @Override
  protected void update() {
    feed.drain();
    changes.drain();
  }

  @Override
  public String describe() {
    return source.toString();
  }
}
