package dev.cairn.dse.internal.state;

import java.util.Arrays;

/**
 * The sum of the codes of all components. It remembers the components as of the last commit, and
 * codes again only those that differ from then, so an undone edit needs no work.
 */
final class Components {
  private static final int CACHE_ENTRIES = 1 << 12;

  private final ComponentCoder coder = new ComponentCoder();
  private final Digest committed = new Digest();
  private final Digest one = new Digest();
  private final Digest replacements = new Digest();

  /**
   * Fingerprint, then code, of recent groups of changed components; neighbouring states share them.
   */
  private final long[] cache = new long[3 * CACHE_ENTRIES];

  private Vertex[] touched = new Vertex[16];
  private int touchedCount;
  private long visit;

  /** Notes that a fact about the vertex changes. */
  void touch(Vertex vertex) {
    if (!vertex.isTouched) {
      vertex.isTouched = true;
      if (touchedCount == touched.length) {
        touched = Arrays.copyOf(touched, 2 * touchedCount);
      }
      touched[touchedCount++] = vertex;
    }
  }

  void code(Digest into) {
    long fingerprint = withoutChanged(into);
    if (touchedCount > 0) {
      int at = 3 * ((int) fingerprint & (CACHE_ENTRIES - 1));
      if (cache[at] != fingerprint) {
        codeChanged(false);
        cache[at] = fingerprint;
        cache[at + 1] = replacements.low;
        cache[at + 2] = replacements.high;
      }
      into.set(into.low + cache[at + 1], into.high + cache[at + 2]);
    }
  }

  /** Makes the present state the one that others are coded against, and finds its orbits. */
  void commit() {
    withoutChanged(committed);
    for (int i = 0; i < touchedCount; i++) {
      touched[i].component = null;
      touched[i].committedSignature = touched[i].signature();
      touched[i].isTouched = false;
    }
    codeChanged(true);
    committed.set(committed.low + replacements.low, committed.high + replacements.high);
    touchedCount = 0;
  }

  /** Gives the sum of the unchanged components, and returns the fingerprint of all the rest. */
  private long withoutChanged(Digest into) {
    into.set(committed.low, committed.high);
    visit++;
    long fingerprint = 0;
    int kept = 0;
    for (int i = 0; i < touchedCount; i++) {
      Vertex vertex = touched[i];
      vertex.isTouched = vertex.signature() != vertex.committedSignature;
      if (vertex.isTouched) {
        touched[kept++] = vertex;
        fingerprint +=
            ComponentCoder.fingerprintOf(vertex, vertex.signature())
                - ComponentCoder.fingerprintOf(vertex, vertex.committedSignature);
        Component old = vertex.component;
        if (old != null && old.visit != visit) {
          old.visit = visit;
          into.set(into.low - old.low, into.high - old.high);
          fingerprint += old.fingerprint;
        }
      }
    }
    touchedCount = kept;
    return fingerprint;
  }

  /** Every piece of a changed component holds a changed vertex, so this finds them all. */
  private void codeChanged(boolean commits) {
    replacements.set(0, 0);
    for (int i = 0; i < touchedCount; i++) {
      if (touched[i].exists && touched[i].visit != visit) {
        if (commits) {
          coder.commit(touched[i], visit, one);
        } else {
          coder.code(touched[i], visit, one);
        }
        replacements.set(replacements.low + one.low, replacements.high + one.high);
      }
    }
  }
}
