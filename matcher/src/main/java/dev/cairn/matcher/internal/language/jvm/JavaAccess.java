package dev.cairn.matcher.internal.language.jvm;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds classes, and tells which of their members a file may use. Any class may be named. */
public final class JavaAccess {
  private static final ClassLoader OWN_LOADER = JavaAccess.class.getClassLoader();

  /** These are never the user's, wherever they come from. */
  private static final List<String> NOT_THE_USERS =
      List.of(
          "dev.cairn.matcher.",
          "dev.cairn.dse.",
          "dev.cairn.strategies.",
          "dev.cairn.formats.",
          "dev.cairn.cli.",
          "dev.cairn.cluster.",
          "org.eclipse.emf.common.",
          "org.eclipse.emf.ecore.",
          "org.eclipse.emf.edit.");

  /** These come with Cairn or Spark, and are the user's only if their own class path has them. */
  private static final List<String> LIBRARIES =
      List.of(
          "org.snakeyaml.",
          "it.unimi.dsi.",
          "com.fasterxml.",
          "com.google.common.",
          "org.apache.",
          "picocli.");

  private final @Nullable ClassLoader userLoader;

  public JavaAccess(@Nullable ClassLoader userLoader) {
    this.userLoader = userLoader;
  }

  /** Finds a class, perhaps a nested one, by its dotted name. It is not initialised. */
  public @Nullable Class<?> find(String name) {
    try {
      return Class.forName(name, false, userLoader == null ? OWN_LOADER : userLoader);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      int dot = name.lastIndexOf('.');
      return dot < 0 ? null : find(name.substring(0, dot) + '$' + name.substring(dot + 1));
    } catch (LinkageError e) {
      throw new InputException(
          Position.of(name),
          "cannot load this class: " + e.getMessage() + "; compile it for this Java version",
          e);
    }
  }

  public boolean allows(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return PureJdk.allows(method) || owner == Extensions.class || isUsers(owner);
  }

  public boolean allows(Field field) {
    return Modifier.isStatic(field.getModifiers())
        && Modifier.isFinal(field.getModifiers())
        && (PureJdk.hasConstants(field.getDeclaringClass()) || isUsers(field.getDeclaringClass()));
  }

  /** Returns whether the class is the user's own, and not one that their loader only passes on. */
  public boolean isUsers(Class<?> javaClass) {
    ClassLoader definer = javaClass.getClassLoader();
    if (userLoader == null
        || definer == null
        || definer == ClassLoader.getPlatformClassLoader()
        || isJdkModule(javaClass.getModule())
        || NOT_THE_USERS.stream().anyMatch(javaClass.getName()::startsWith)) {
      return false;
    }
    boolean isListed =
        userLoader instanceof URLClassLoader urls
            && urls.findResource(javaClass.getName().replace('.', '/') + ".class") != null;
    if (LIBRARIES.stream().anyMatch(javaClass.getName()::startsWith)) {
      return !isOwnOrAbove(userLoader) && (isListed || !isOwnOrAbove(definer));
    }
    return definer == userLoader || !isOwnOrAbove(definer) || isListed;
  }

  /** Some JDK modules, such as the compiler, are defined by the application's loader. */
  private static boolean isJdkModule(Module module) {
    return module.isNamed()
        && (module.getName().startsWith("jdk.") || module.getName().startsWith("java."));
  }

  private static boolean isOwnOrAbove(ClassLoader loader) {
    for (ClassLoader own = OWN_LOADER; own != null; own = own.getParent()) {
      if (own == loader) {
        return true;
      }
    }
    return false;
  }
}
