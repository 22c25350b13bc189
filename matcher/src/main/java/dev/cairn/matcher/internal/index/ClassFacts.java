package dev.cairn.matcher.internal.index;

import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EClass;

/** The direct instances of one class. */
public final class ClassFacts {
  private final EClass type;
  private final int number;
  private final IntArrayList members = new IntArrayList();
  private ChangeFeed[] feeds = {};

  ClassFacts(EClass type, int number) {
    this.type = type;
    this.number = number;
  }

  public EClass type() {
    return type;
  }

  /** Counts the classes of one store from 0. */
  public int number() {
    return number;
  }

  public int size() {
    return members.size();
  }

  /** Returns the instance at a place below the size. */
  public int member(int place) {
    return members.getInt(place);
  }

  public void forEach(IntConsumer action) {
    for (int i = 0; i < members.size(); i++) {
      action.accept(members.getInt(i));
    }
  }

  boolean anyMatch(IntPredicate test) {
    for (int i = 0; i < members.size(); i++) {
      if (test.test(members.getInt(i))) {
        return true;
      }
    }
    return false;
  }

  void publishTo(ChangeFeed feed) {
    feeds = Arrays.copyOf(feeds, feeds.length + 1);
    feeds[feeds.length - 1] = feed;
  }

  void add(int object, int[] places) {
    places[object] = members.size();
    members.add(object);
    publish(object, 1);
  }

  void remove(int object, int[] places) {
    int last = members.popInt();
    if (last != object) {
      members.set(places[object], last);
      places[last] = places[object];
    }
    publish(object, -1);
  }

  private void publish(int object, int sign) {
    for (ChangeFeed feed : feeds) {
      feed.publish(object, Cells.NONE, sign);
    }
  }
}
