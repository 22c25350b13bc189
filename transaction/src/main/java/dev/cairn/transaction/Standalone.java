package dev.cairn.transaction;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.transaction.internal.EMFTransactionPlugin;
import org.eclipse.emf.validation.internal.EMFModelValidationPlugin;
import org.osgi.framework.Bundle;

/** Lets EMF Transaction run outside Eclipse. Thread-safe. */
public final class Standalone {
  private Standalone() {}

  /**
   * Returns a new domain with a resource set of its own. Outside Eclipse, it first gives the
   * library's plug-ins a stand-in for their bundles, without which they cannot report a status, and
   * sends their log to {@link System.Logger}.
   */
  public static synchronized TransactionalEditingDomain createDomain() {
    if (!EMFPlugin.IS_ECLIPSE_RUNNING) {
      startPlugins();
    }
    return TransactionalEditingDomain.Factory.INSTANCE.createEditingDomain();
  }

  private static void startPlugins() {
    if (EMFTransactionPlugin.getPlugin() == null) {
      giveBundle(
          "org.eclipse.emf.transaction",
          new EMFTransactionPlugin.Implementation() {
            @Override
            public void log(Object entry) {
              logToSystem(entry);
            }
          });
    }
    if (EMFModelValidationPlugin.getPlugin() == null) {
      giveBundle("org.eclipse.emf.validation", new EMFModelValidationPlugin.Implementation());
    }
  }

  private static void logToSystem(Object entry) {
    Object cause = entry instanceof IStatus status ? status.getException() : entry;
    System.getLogger("org.eclipse.emf.transaction")
        .log(
            System.Logger.Level.WARNING,
            String.valueOf(entry),
            cause instanceof Throwable thrown ? thrown : null);
  }

  private static void giveBundle(String name, Plugin plugin) {
    try {
      Field field = Plugin.class.getDeclaredField("bundle");
      field.setAccessible(true);
      field.set(plugin, standIn(name));
    } catch (ReflectiveOperationException unknownVersion) {
      throw new IllegalStateException(
          "This version of org.eclipse.core.runtime cannot run outside Eclipse; use the one in"
              + " cairn-transaction-library",
          unknownVersion);
    }
  }

  private static Object standIn(String name) {
    return Proxy.newProxyInstance(
        Bundle.class.getClassLoader(),
        new Class<?>[] {Bundle.class},
        (bundle, method, arguments) ->
            switch (method.getName()) {
              case "getSymbolicName", "toString" -> name;
              case "hashCode" -> name.hashCode();
              case "equals" -> bundle == arguments[0];
              default -> null;
            });
  }
}
