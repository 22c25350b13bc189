package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives a connected group of vertices a code that is equal exactly for isomorphic groups. It first
 * shrinks the graph without loss, by folding leaves into their neighbours and merging twins; many
 * models vanish into one vertex that way. What is left goes to colour refinement, and to a search
 * if that does not settle it.
 */
final class ComponentCoder {
  private static final int RECENT_COMPONENTS = 1 << 12;
  private static final int MOST_MEMBERS_REMEMBERED = 128;
  private static final long TWINS = 0x5851F42D4C957F2DL;

  private final CoreGraph core = new CoreGraph();
  private final Amenability amenability = new Amenability();
  private final Individualization search = new Individualization(core);
  private final KeyGroups groups = new KeyGroups();

  /** Components by fingerprint. Moving between neighbouring states brings the same ones back. */
  private final @Nullable Component[] recent = new Component[RECENT_COMPONENTS];

  private Vertex[] members = new Vertex[16];
  private int memberCount;
  private Vertex[] live = new Vertex[16];
  private int liveCount;
  private int[] copies = new int[16];
  private long[] colours = new long[16];

  // The vertices that were folded or merged, in that order: into which, and in what role (0: twin).
  private Vertex[] absorbed = new Vertex[16];
  private Vertex[] absorbers = new Vertex[16];
  private long[] roles = new long[16];
  private int absorbedCount;

  /** Codes the component of a vertex, and marks its members with the visit. */
  void code(Vertex start, long visit, Digest into) {
    gather(start, visit);
    codeMembers(into);
  }

  /** Like {@link #code}, and gives each member its orbit and its component. */
  void commit(Vertex start, long visit, Digest into) {
    gather(start, visit);
    long fingerprint = 0;
    for (int v = 0; v < memberCount; v++) {
      fingerprint += fingerprintOf(members[v], members[v].signature());
    }
    int place = (int) fingerprint & (RECENT_COMPONENTS - 1);
    Component component = recent[place];
    if (component == null || component.fingerprint != fingerprint) {
      codeMembers(into);
      findOrbits(into);
      component = new Component(into, fingerprint, Arrays.copyOf(members, memberCount));
      recent[place] = memberCount <= MOST_MEMBERS_REMEMBERED ? component : null;
    }
    component.claimMembers();
    into.set(component.low, component.high);
  }

  private void codeMembers(Digest into) {
    absorbedCount = 0;
    int phase = 0;
    do {
      foldLeaves(phase++);
    } while (liveCount > 2 && mergeTwins());
    if (liveCount == 1) {
      colours[0] = live[0].folded.low;
      into.set(0, 0);
      into.addHashOf(live[0].folded.low, live[0].folded.high, 0, 1);
    } else {
      codeCore(into);
    }
  }

  private void findOrbits(Digest code) {
    for (int v = 0; v < liveCount; v++) {
      live[v].orbit = Hashing.mix(colours[v] + code.low);
    }
    for (int i = absorbedCount - 1; i >= 0; i--) {
      absorbed[i].orbit =
          roles[i] == 0 ? absorbers[i].orbit : Hashing.mix(absorbers[i].orbit * 3 + roles[i]);
    }
    groups.reset(memberCount);
    for (int v = 0; v < memberCount; v++) {
      int first = groups.firstWith(members[v].orbit, v);
      members[first].isRigid = first == v;
      members[v].isRigid = first == v;
    }
  }

  /** A vertex that does not exist has the signature 0, and adds nothing. */
  static long fingerprintOf(Vertex vertex, long signature) {
    return Hashing.mix(signature * (2L * vertex.id + 1));
  }

  private void gather(Vertex start, long visit) {
    start.visit = visit;
    members[0] = start;
    int count = 1;
    for (int v = 0; v < count; v++) {
      Vertex vertex = members[v];
      vertex.folded.set(vertex.label.low, vertex.label.high);
      vertex.liveDegree = vertex.degree;
      vertex.isLive = true;
      if (count + vertex.degree > members.length) {
        grow(2 * (count + vertex.degree));
      }
      for (int i = 0; i < vertex.degree; i++) {
        Vertex neighbour = vertex.neighbours[i];
        if (neighbour.visit != visit) {
          neighbour.visit = visit;
          members[count++] = neighbour;
        }
      }
    }
    memberCount = count;
    liveCount = count;
    System.arraycopy(members, 0, live, 0, count);
  }

  /**
   * Folds all leaves at once, round by round, so that a tree ends at its centre whatever the order.
   */
  private void foldLeaves(int phase) {
    int next = absorbedCount;
    int end = next;
    for (int v = 0; v < liveCount; v++) {
      if (live[v].liveDegree == 1) {
        absorbed[end++] = live[v];
      }
    }
    int left = liveCount;
    while (next < end && left > 2) {
      for (int roundEnd = end; next < roundEnd; next++) {
        Vertex parent = fold(next, phase);
        left--;
        if (--parent.liveDegree == 1) {
          absorbed[end++] = parent;
        }
      }
    }
    absorbedCount = next;
    dropAbsorbed();
  }

  private Vertex fold(int order, int phase) {
    Vertex leaf = absorbed[order];
    int edge = 0;
    while (!leaf.neighbours[edge].isLive) {
      edge++;
    }
    Vertex parent = leaf.neighbours[edge];
    long low = Digest.lowOf(leaf.folded.low, leaf.edgeLabels[edge]);
    parent.folded.low += low;
    parent.folded.high += Digest.highOf(leaf.folded.high, leaf.edgeLabels[edge]);
    leaf.isLive = false;
    absorbers[order] = parent;
    // A leaf of a later phase hangs on all the twins that its parent stands for, not on one.
    roles[order] = (low + 2L * phase) | 1;
    return parent;
  }

  /**
   * Keeps one of each set of vertices with equal labels and neighbours, and counts them in its
   * label.
   */
  private boolean mergeTwins() {
    groups.reset(liveCount);
    int before = absorbedCount;
    for (int v = 0; v < liveCount; v++) {
      Vertex vertex = live[v];
      long key = vertex.folded.low;
      for (int i = 0; i < vertex.degree; i++) {
        key += vertex.neighbours[i].isLive ? vertex.edgeHash(i) : 0;
      }
      int first = groups.firstWith(key, v);
      copies[v] = 0;
      copies[first]++;
      if (first != v) {
        absorbed[absorbedCount] = vertex;
        absorbers[absorbedCount] = live[first];
        roles[absorbedCount++] = 0;
      }
    }
    if (absorbedCount == before) {
      return false;
    }
    for (int v = 0; v < liveCount; v++) {
      Vertex vertex = live[v];
      if (copies[v] == 0) {
        vertex.isLive = false;
        for (int i = 0; i < vertex.degree; i++) {
          vertex.neighbours[i].liveDegree--;
        }
      } else if (copies[v] > 1) {
        Digest label = vertex.folded;
        label.set(
            Digest.lowOf(label.low, TWINS + copies[v]),
            Digest.highOf(label.high, TWINS + copies[v]));
      }
    }
    dropAbsorbed();
    return true;
  }

  private void dropAbsorbed() {
    int kept = 0;
    for (int v = 0; v < liveCount; v++) {
      if (live[v].isLive) {
        live[v].place = kept;
        live[kept++] = live[v];
      }
    }
    liveCount = kept;
  }

  private void codeCore(Digest into) {
    core.load(live, liveCount);
    System.arraycopy(core.labelLow, 0, colours, 0, liveCount);
    if (core.refine(colours) == liveCount || amenability.holdsFor(core)) {
      core.describe(colours, into);
    } else {
      search.code(colours, into);
    }
  }

  private void grow(int capacity) {
    members = Arrays.copyOf(members, capacity);
    live = new Vertex[capacity];
    absorbed = new Vertex[capacity];
    absorbers = new Vertex[capacity];
    roles = new long[capacity];
    copies = new int[capacity];
    colours = new long[capacity];
  }
}
