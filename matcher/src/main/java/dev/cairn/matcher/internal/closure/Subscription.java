package dev.cairn.matcher.internal.closure;

import java.util.Arrays;
import java.util.BitSet;

/** Which pairs are watched, and who hears of them. */
public final class Subscription {
  /** Receives the changes. */
  public interface Sink {
    void changed(int source, int target, boolean appeared);
  }

  private final BitSet sources = new BitSet();
  private Sink[] sinks = {};
  private boolean cycles;
  private boolean sending;

  public void addSink(Sink sink) {
    sinks = Arrays.copyOf(sinks, sinks.length + 1);
    sinks[sinks.length - 1] = sink;
  }

  public boolean watches(int source) {
    return sources.get(source);
  }

  public void setWatched(int source, boolean watched) {
    sources.set(source, watched);
  }

  public boolean watchesCycles() {
    return cycles;
  }

  public void watchCycles() {
    cycles = true;
  }

  /** Stays true once a sink has thrown, since the update that it cut short never ends. */
  public boolean isSending() {
    return sending;
  }

  /** Passes a change on if its pair is watched. */
  public void offer(int source, int target, boolean appeared) {
    if (watches(source) || (cycles && source == target)) {
      send(source, target, appeared);
    }
  }

  /** Passes a change on. */
  public void send(int source, int target, boolean appeared) {
    sending = true;
    for (Sink sink : sinks) {
      sink.changed(source, target, appeared);
    }
    sending = false;
  }
}
