package dev.cairn.cli.console;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.OptionalLong;

/** Turns the first Ctrl-C or SIGTERM into a wish to stop, and lets a second one kill. */
public final class Signals {
  private static final int KILLED = 130;

  /** Tools such as timeout send one signal twice: to the process and to its group. */
  private static final long ECHO_NANOS = 200_000_000;

  private final Console console;
  private OptionalLong firstAt = OptionalLong.empty();

  private Signals(Console console) {
    this.console = console;
  }

  /** Handles the signals for the rest of the process's life. */
  public static void forwardTo(Console console) {
    Signals signals = new Signals(console);
    // The JDK's only interface to signals cannot be named in source without a compiler warning.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(signals, arguments);
                }
                signals.receive();
                return null;
              });
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException unavailable) {
      console.warn("this JVM does not pass on signals, so Ctrl-C ends a run without its results");
    }
  }

  private void receive() {
    long now = System.nanoTime();
    long first = noteSignalAt(now);
    if (now - first > ECHO_NANOS) {
      Runtime.getRuntime().halt(KILLED);
    } else if (now == first && !console.interrupt()) {
      console.err().println("cairn: interrupted");
      System.exit(ExitCode.NO_ANSWER.number());
    }
  }

  private synchronized long noteSignalAt(long now) {
    firstAt = OptionalLong.of(firstAt.orElse(now));
    return firstAt.getAsLong();
  }
}
