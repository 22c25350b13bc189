package dev.cairn.dse.internal.domain;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One copy of EMF Transaction. Only what versions 1.1 and 1.10 both offer is used. Thread-safe. */
final class TransactionLibrary {
  static final String RECORDER = "impl.TransactionChangeRecorder";
  private static final String PREFIX = "org.eclipse.emf.transaction.";
  private static final int ERROR_SEVERITY = 4;

  private static final ClassValue<Optional<TransactionLibrary>> BY_RECORDER =
      new ClassValue<>() {
        @Override
        protected Optional<TransactionLibrary> computeValue(Class<?> type) {
          if (type.getName().equals(PREFIX + RECORDER)) {
            return Optional.of(new TransactionLibrary(type.getClassLoader()));
          }
          return type.getSuperclass() == null ? Optional.empty() : get(type.getSuperclass());
        }
      };

  private final ClassLoader loader;
  private final Map<String, Method> methods = new ConcurrentHashMap<>();

  private TransactionLibrary(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the library whose change recorder this adapter is, if it is one. */
  static Optional<TransactionLibrary> ofRecorder(Object adapter) {
    return BY_RECORDER.get(adapter.getClass());
  }

  /** Calls a method of one of the library's types, named from below its top package. */
  @Nullable Object call(String type, Object target, String name, @Nullable Object... arguments) {
    Method method =
        methods.computeIfAbsent(
            type + '.' + name + arguments.length, unused -> find(type, name, arguments.length));
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw unchecked(requireNonNull(thrown.getCause()));
    } catch (IllegalAccessException e) {
      throw unknownVersion(e);
    }
  }

  /** Implements one of its interfaces, with equality by identity. */
  Object implement(String type, InvocationHandler handler) {
    return Proxy.newProxyInstance(
        loader,
        new Class<?>[] {load(PREFIX + type)},
        (self, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> self == arguments[0];
              case "hashCode" -> System.identityHashCode(self);
              case "toString" -> "Cairn's " + type;
              default -> handler.invoke(self, method, arguments);
            });
  }

  boolean isInstance(String type, Object object) {
    return load(PREFIX + type).isInstance(object);
  }

  /** Takes a domain's lock with no transaction, and returns what releases it. */
  Runnable lock(Object domain) {
    Class<?> standard = load(PREFIX + "impl.TransactionalEditingDomainImpl");
    if (!standard.isInstance(domain)) {
      return () -> {};
    }
    try {
      Field field = standard.getDeclaredField("transactionLock");
      field.setAccessible(true);
      Object lock = field.get(domain);
      String type = field.getType().getName().substring(PREFIX.length());
      call(type, lock, "uiSafeAcquire", true);
      return () -> call(type, lock, "release");
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(e);
    }
  }

  Object create(String type) {
    try {
      return load(PREFIX + type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(e);
    }
  }

  /** Returns the filter that lets all notifications pass. */
  Object anyNotification() {
    try {
      return load(PREFIX + "NotificationFilter").getField("ANY").get(null);
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(e);
    }
  }

  Object errorStatus(Throwable cause) {
    try {
      return load("org.eclipse.core.runtime.Status")
          .getConstructor(int.class, String.class, int.class, String.class, Throwable.class)
          .newInstance(ERROR_SEVERITY, "dev.cairn", 0, String.valueOf(cause.getMessage()), cause);
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(e);
    }
  }

  /** Returns the exception by which a listener vetoes a transaction. */
  Exception veto(Throwable cause) {
    try {
      return (Exception)
          load(PREFIX + "RollbackException")
              .getConstructor(load("org.eclipse.core.runtime.IStatus"))
              .newInstance(errorStatus(cause));
    } catch (ReflectiveOperationException e) {
      throw unknownVersion(e);
    }
  }

  private RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException failure) {
      return failure;
    } else if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return new IllegalStateException("Interrupted while waiting for the editing domain", thrown);
    }
    return new RolledBack(thrown);
  }

  private Method find(String type, String name, int parameters) {
    return Arrays.stream(load(PREFIX + type).getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow(() -> unknownVersion(new NoSuchMethodException(type + '.' + name)));
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw unknownVersion(e);
    }
  }

  private static IllegalStateException unknownVersion(Exception cause) {
    return new IllegalStateException(
        "Cairn does not know this version of EMF Transaction: " + cause, cause);
  }
}
