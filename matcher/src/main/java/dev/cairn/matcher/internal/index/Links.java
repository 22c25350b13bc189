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

  private static final long ONE_COPY = 1L << Integer.SIZE;

  private final boolean isReference;
  private final Chains outgoing = new Chains();
  private final Chains incoming = new Chains();
  private final IntArrayList freeLinks = new IntArrayList();
  private final ChangeFeed reassignments = new ChangeFeed();

  /** For each link its value, then one word: its copies in the high half, its source in the low. */
  private long[] pairs = new long[32];

  private int lastLink;

  Links(FactStore store, EStructuralFeature feature, int number) {
    super(store, feature, number);
    isReference = feature instanceof EReference;
    outgoing.expect(store.objectCount());
    incoming.expect(store.objectCount());
  }

  public boolean isReference() {
    return isReference;
  }

  /** Reports, in place of an object, each link number that is given to a pair or taken from one. */
  public ChangeFeed reassignments() {
    return reassignments;
  }

  /** Returns the highest link number so far. A link that is not in use has no copies. */
  public int lastLink() {
    return lastLink;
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
    return (int) pairs[2 * link + 1];
  }

  public long value(int link) {
    return pairs[2 * link];
  }

  public int copiesOf(int link) {
    return (int) (pairs[2 * link + 1] >>> Integer.SIZE);
  }

  /** Returns the mean number of links of the objects that are sources (0) or targets (1). */
  public double meanLinksOfAnEnd(int column) {
    return (size() + 1.0) / ((column == 0 ? outgoing : incoming).size() + 1);
  }

  /** Returns the number of objects that refer to the target. */
  public int holderCount(int target) {
    return Chains.lengthOf(incoming.head(target));
  }

  /** Returns one object that refers to the target, or {@link Cells#NONE}. */
  public long holderOf(int target) {
    long head = incoming.head(target);
    int partner = Chains.partnerOf(head);
    return partner >= 0 ? partner : head == 0 ? Cells.NONE : source(Chains.firstOf(head));
  }

  @Override
  public int size() {
    return lastLink - freeLinks.size();
  }

  @Override
  public long valueOf(int object) {
    long head = outgoing.head(object);
    int partner = Chains.partnerOf(head);
    return partner >= 0 ? partner : head == 0 ? Cells.NONE : value(Chains.firstOf(head));
  }

  @Override
  public int valueCount(int object) {
    return Chains.lengthOf(outgoing.head(object));
  }

  @Override
  public int copies(int object, long value) {
    return copiesOf(find(object, value));
  }

  @Override
  public boolean holds(int object, long value) {
    return find(object, value) != END;
  }

  @Override
  public void add(int object, long value) {
    int link = find(object, value);
    if (link == END) {
      addNew(object, value);
    } else {
      pairs[2 * link + 1] += ONE_COPY;
      changed(object, value, 1);
    }
  }

  /** Adds a pair that is known not to be there. */
  public void addNew(int object, long value) {
    int link = freeLinks.isEmpty() ? newLink() : freeLinks.popInt();
    pairs[2 * link] = value;
    pairs[2 * link + 1] = ONE_COPY + object;
    outgoing.insert(object, link, isReference ? (int) value : Chains.NO_PARTNER);
    if (isReference) {
      incoming.insert((int) value, link, object);
    }
    reassigned(link);
    changed(object, value, 1);
  }

  @Override
  public void remove(int object, long value) {
    int link = find(object, value);
    if (link == END) {
      throw new IllegalStateException("No such value of " + feature().getName());
    }
    pairs[2 * link + 1] -= ONE_COPY;
    if (copiesOf(link) == 0) {
      outgoing.remove(object, link);
      if (isReference) {
        incoming.remove((int) value, link);
      }
      freeLinks.add(link);
      reassigned(link);
    }
    changed(object, value, -1);
  }

  @Override
  public boolean anyMatch(PairPredicate test) {
    for (int link = 1; link <= lastLink; link++) {
      if (copiesOf(link) > 0 && test.test(source(link), value(link))) {
        return true;
      }
    }
    return false;
  }

  /** Walks the shorter of the two lists, so that a hub's long list is never searched. */
  private int find(int object, long value) {
    long out = outgoing.head(object);
    if (out == 0 || (isReference && !Cells.isObject(value))) {
      return END;
    } else if (Chains.partnerOf(out) >= 0) {
      return Chains.partnerOf(out) == value ? Chains.firstOf(out) : END;
    } else if (isReference) {
      long in = incoming.head((int) value);
      if (Chains.lengthOf(in) < Chains.lengthOf(out)) {
        return findFrom(in, object);
      }
    }
    int link = Chains.firstOf(out);
    while (link != END && value(link) != value) {
      link = outgoing.next(link);
    }
    return link;
  }

  private int findFrom(long incomingHead, int object) {
    int link = Chains.firstOf(incomingHead);
    if (Chains.partnerOf(incomingHead) >= 0) {
      return Chains.partnerOf(incomingHead) == object ? link : END;
    }
    while (link != END && source(link) != object) {
      link = incoming.next(link);
    }
    return link;
  }

  /** Always with one sign: a number that is freed and then taken again must not cancel out. */
  private void reassigned(int link) {
    reassignments.publish(link, Cells.NONE, 1);
  }

  private int newLink() {
    if (2 * ++lastLink == pairs.length) {
      pairs = Arrays.copyOf(pairs, 4 * lastLink);
    }
    return lastLink;
  }
}
