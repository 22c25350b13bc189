package dev.cairn.matcher.internal.index;

import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The pairs of a reference, which can be followed both ways, or of a many-valued attribute. Each
 * distinct pair is a numbered link; {@link #END} ends a walk.
 */
public final class Links extends FeatureFacts {
  public static final int END = 0;

  private final boolean isReference;
  private final Chains outgoing = new Chains();
  private final Chains incoming = new Chains();
  private final IntArrayList freeLinks = new IntArrayList();
  private int[] sources = new int[16];
  private long[] values = new long[16];
  private int[] copies = new int[16];
  private int lastLink;

  Links(FactStore store, EStructuralFeature feature, int number) {
    super(store, feature, number);
    isReference = feature instanceof EReference;
  }

  public boolean isReference() {
    return isReference;
  }

  public int firstFrom(int object) {
    return outgoing.first(object);
  }

  public int nextFrom(int link) {
    return outgoing.next(link);
  }

  public int firstTo(int target) {
    return incoming.first(target);
  }

  public int nextTo(int link) {
    return incoming.next(link);
  }

  public int source(int link) {
    return sources[link];
  }

  public long value(int link) {
    return values[link];
  }

  public int copiesOf(int link) {
    return copies[link];
  }

  /** Returns the number of objects that refer to the target. */
  public int holderCount(int target) {
    return incoming.length(target);
  }

  /** Returns one object that refers to the target, or {@link Cells#NONE}. */
  public long holderOf(int target) {
    int link = incoming.first(target);
    return link == END ? Cells.NONE : sources[link];
  }

  @Override
  public int size() {
    return lastLink - freeLinks.size();
  }

  @Override
  public long valueOf(int object) {
    int link = outgoing.first(object);
    return link == END ? Cells.NONE : values[link];
  }

  @Override
  public int valueCount(int object) {
    return outgoing.length(object);
  }

  @Override
  public int copies(int object, long value) {
    return isReference && !Cells.isObject(value) ? 0 : copies[find(object, value)];
  }

  @Override
  public void add(int object, long value) {
    int link = find(object, value);
    if (link == END) {
      link = freeLinks.isEmpty() ? newLink() : freeLinks.popInt();
      sources[link] = object;
      values[link] = value;
      outgoing.insert(object, link);
      if (isReference) {
        incoming.insert((int) value, link);
      }
    }
    copies[link]++;
    changed(object, value, 1);
  }

  @Override
  public void remove(int object, long value) {
    int link = find(object, value);
    if (link == END) {
      throw new IllegalStateException("No such value of " + feature().getName());
    }
    if (--copies[link] == 0) {
      outgoing.remove(object, link);
      if (isReference) {
        incoming.remove((int) value, link);
      }
      freeLinks.add(link);
    }
    changed(object, value, -1);
  }

  @Override
  public boolean anyMatch(PairPredicate test) {
    for (int link = 1; link <= lastLink; link++) {
      if (copies[link] > 0 && test.test(sources[link], values[link])) {
        return true;
      }
    }
    return false;
  }

  /** Walks the shorter of the two lists, so that a hub's long list is never searched. */
  private int find(int object, long value) {
    int link;
    if (isReference && incoming.length((int) value) < outgoing.length(object)) {
      link = incoming.first((int) value);
      while (link != END && sources[link] != object) {
        link = incoming.next(link);
      }
    } else {
      link = outgoing.first(object);
      while (link != END && values[link] != value) {
        link = outgoing.next(link);
      }
    }
    return link;
  }

  private int newLink() {
    if (++lastLink == sources.length) {
      int capacity = lastLink + lastLink / 2;
      sources = Arrays.copyOf(sources, capacity);
      values = Arrays.copyOf(values, capacity);
      copies = Arrays.copyOf(copies, capacity);
    }
    return lastLink;
  }
}
