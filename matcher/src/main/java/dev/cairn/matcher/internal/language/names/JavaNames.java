package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.language.jvm.Extensions;
import dev.cairn.matcher.internal.language.jvm.JavaAccess;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.limit.CannotRunException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java classes and static members that a file can name. */
public final class JavaNames {
  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "boolean", Boolean.class,
          "byte", Byte.class,
          "short", Short.class,
          "char", Character.class,
          "int", Integer.class,
          "long", Long.class,
          "float", Float.class,
          "double", Double.class);
  private static final List<String> COMMON =
      List.of("String", "Integer", "Long", "Double", "Float", "Boolean", "Character", "Math");

  private final JavaAccess access;
  private final Map<String, Class<?>> classes = new HashMap<>(PRIMITIVES);
  private final List<String> prefixes = new ArrayList<>(List.of("java.lang.", ""));
  private final List<Class<?>> statics = new ArrayList<>();
  private final List<Class<?>> extensions = new ArrayList<>();

  private final Map<String, CannotRunException> missingClasses = new HashMap<>();
  private final List<CannotRunException> missingStatics = new ArrayList<>();

  /** An import that is not found is a warning, until something needs it. */
  JavaNames(FileSyntax file, JavaAccess access, Consumer<Warning> warnings) {
    this.access = access;
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.JAVA_CLASS)) {
      String name = declaration.target().lastSegment();
      resolve(
          declaration, found -> classes.put(name, found), fault -> missingClasses.put(name, fault));
    }
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.JAVA_PACKAGE)) {
      prefixes.add(declaration.target().text() + ".");
    }
    prefixes.addAll(List.of(file.packageName() + ".", "java.math."));
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.JAVA_STATIC)) {
      resolve(declaration, statics::add, missingStatics::add);
    }
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.JAVA_EXTENSION)) {
      resolve(declaration, extensions::add, missingStatics::add);
    }
    statics.addAll(extensions);
    extensions.add(Extensions.class);
    Stream.concat(missingClasses.values().stream(), missingStatics.stream())
        .sorted(Comparator.comparing(fault -> fault.position().line()))
        .forEach(fault -> warnings.accept(new Warning(fault.position(), fault.reason())));
  }

  private void resolve(
      FileSyntax.Import declaration,
      Consumer<Class<?>> found,
      Consumer<CannotRunException> missing) {
    try {
      found.accept(require(declaration.target()));
    } catch (CannotRunException fault) {
      missing.accept(fault);
    }
  }

  /** Called when a name is unknown: blames a static import that was not found, if there is one. */
  public void requireStaticImports() {
    if (!missingStatics.isEmpty()) {
      throw missingStatics.get(0);
    }
  }

  public JavaAccess access() {
    return access;
  }

  /** Returns the classes whose static members need no qualifier. */
  public List<Class<?>> statics() {
    return Collections.unmodifiableList(statics);
  }

  /** Returns the classes whose static methods can be called on their first argument. */
  public List<Class<?>> extensions() {
    return Collections.unmodifiableList(extensions);
  }

  public @Nullable Class<?> find(String name) {
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    if (missingClasses.containsKey(first)) {
      throw missingClasses.get(first);
    }
    Class<?> known = classes.get(first);
    if (known != null) {
      return dot < 0 ? known : access.find(known.getName() + name.substring(dot));
    }
    for (String prefix : prefixes) {
      Class<?> found = access.find(prefix + name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public Class<?> require(Name name) {
    Class<?> found = find(name.text());
    if (found == null) {
      throw new CannotRunException(
          name.position(),
          "unknown Java class '"
              + name
              + "'"
              + Spelling.hint(name.text(), names(), "; check its package and " + Setting.CLASSES));
    }
    return found;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(COMMON);
    names.addAll(classes.keySet());
    return names;
  }

  /** Returns the value of a constant, or nothing if the class has no field of that name. */
  public Optional<Object> constant(Class<?> owner, Name name) {
    try {
      Field field = owner.getField(name.text());
      if (!access.allows(field)) {
        throw new InputException(
            name.position(),
            owner.getSimpleName()
                + "."
                + name
                + " cannot be read: only the constants of pure JDK"
                + " classes and of classes from "
                + Setting.CLASSES
                + " can");
      }
      return Optional.ofNullable(field.get(null));
    } catch (NoSuchFieldException e) {
      return Optional.empty();
    } catch (IllegalAccessException | LinkageError e) {
      throw new InputException(name.position(), "cannot read '" + name + "': " + e, e);
    }
  }
}
