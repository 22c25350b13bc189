package dev.cairn.transaction;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.osgi.framework.Bundle;

/** Lets EMF Transaction run outside Eclipse. Thread-safe. */
public final class Standalone {
  private Standalone() {}

  /**
   * Returns a new domain with a resource set of its own. Outside Eclipse, it first gives the
   * library's plug-ins a stand-in for their bundles, without which they cannot report a status.
   */
  public static synchronized TransactionalEditingDomain createDomain() {
    if (!EMFPlugin.IS_ECLIPSE_RUNNING) {
      start("org.eclipse.emf.transaction", "EMFTransactionPlugin");
      start("org.eclipse.emf.validation", "EMFModelValidationPlugin");
    }
    return TransactionalEditingDomain.Factory.INSTANCE.createEditingDomain();
  }

  private static void start(String bundle, String pluginClass) {
    String name = bundle + ".internal." + pluginClass;
    try {
      if (Class.forName(name).getMethod("getPlugin").invoke(null) == null) {
        Field field = Plugin.class.getDeclaredField("bundle");
        field.setAccessible(true);
        field.set(
            Class.forName(name + "$Implementation").getConstructor().newInstance(),
            standIn(bundle));
      }
    } catch (ReflectiveOperationException unknownVersion) {
      throw new IllegalStateException(
          "This version of "
              + bundle
              + " cannot be started outside Eclipse; use the one in cairn-transaction-library",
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
