package dev.cairn.benchmarks.railway;

import org.jspecify.annotations.Nullable;

/**
 * A railway as plain beans, the form that suits Drools best. Each containment is a field of the
 * child and each connection a fact, so that every join is an equality that Drools can hash.
 */
public final class Beans {
  private Beans() {}

  /** What a semaphore shows, in the order of the metamodel. */
  public enum Signal {
    FAILURE,
    STOP,
    GO
  }

  /** How a switch lies, in the order of the metamodel. */
  public enum Position {
    FAILURE,
    LEFT,
    RIGHT,
    STRAIGHT
  }

  /** A signal post. */
  public static final class Semaphore {
    Signal signal = Signal.FAILURE;

    public Signal getSignal() {
      return signal;
    }
  }

  /** A way from one semaphore to another. */
  public static final class Route {
    @Nullable Semaphore entry;
    @Nullable Semaphore exit;

    public @Nullable Semaphore getEntry() {
      return entry;
    }

    public @Nullable Semaphore getExit() {
      return exit;
    }
  }

  /** Watches some track elements. */
  public static final class Sensor {
    @Nullable Route route;

    public @Nullable Route getRoute() {
      return route;
    }
  }

  /** A piece of track. */
  public static class TrackElement {
    @Nullable Sensor sensor;

    public @Nullable Sensor getSensor() {
      return sensor;
    }
  }

  /** Plain track. */
  public static final class Segment extends TrackElement {
    int length;

    public int getLength() {
      return length;
    }
  }

  /** A fork in the track. */
  public static final class Switch extends TrackElement {
    Position currentPosition = Position.FAILURE;

    public Position getCurrentPosition() {
      return currentPosition;
    }
  }

  /** How a route wants a switch to lie. */
  public record SwitchPosition(Route route, Switch turnout, Position position) {}

  /** One value of {@code connectsTo}. */
  public record Connection(TrackElement source, TrackElement target) {}
}
