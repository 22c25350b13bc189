package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.language.jvm.Extensions;
import dev.cairn.matcher.internal.language.jvm.JavaMethod;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.limit.CannotRunException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.jspecify.annotations.Nullable;

/** Finds the Java method that a call means, and refuses those that a file may not run. */
final class JavaCalls {
  private final FileScope scope;
  private final Site site;

  JavaCalls(FileScope scope, Site site) {
    this.scope = scope;
    this.site = site;
  }

  /** The text and the hash of a model object differ from run to run, so the JDK never gets one. */
  static void requireData(List<Expr> operands, Position position) {
    for (Expr operand : operands) {
      if (operand.type() instanceof Type.Model) {
        throw new InputException(
            position,
            Types.describe(operand.type()) + " cannot be used as data; use one of its attributes");
      }
    }
  }

  boolean isImported(Name name) {
    return scope.java().statics().stream().anyMatch(owner -> hasStaticMethod(owner, name));
  }

  boolean hasStaticMethod(Class<?> owner, Name name) {
    return !methods(List.of(owner), List.of(name.text()), true, name).isEmpty();
  }

  Expr callStatic(List<Class<?>> owners, Name name, List<Expr> arguments) {
    boolean format = owners.equals(List.of(String.class)) && name.text().equals("format");
    List<Method> found =
        methods(format ? List.of(Extensions.class) : owners, List.of(name.text()), true, name);
    if (found.isEmpty()) {
      throw unknown(owners.get(0), owners.get(0).getSimpleName(), name);
    }
    return choose(found, name, null, arguments);
  }

  Expr call(Expr receiver, Name name, List<Expr> arguments) {
    if (receiver.type() instanceof Type.Model
        && name.text().equals("equals")
        && arguments.size() == 1) {
      return new Expr.Binary(Expr.BinaryOperator.EQUAL, receiver, arguments.get(0), Type.BOOLEAN);
    }
    Class<?> owner = Types.javaClass(receiver.type());
    boolean isEnum = receiver.type() instanceof Type.Enumeration;
    List<Class<?>> owners = List.of(owner, isEnum ? Enumerator.class : Object.class, Object.class);
    // An enum's name is the metamodel's, also where a generated name() would give the Java
    // constant's.
    List<Method> found =
        isEnum && name.text().equals("name")
            ? List.of()
            : methods(owners, List.of(name.text()), false, name);
    String property = Extensions.toFirstUpper(name.text());
    List<String> getters =
        arguments.isEmpty() ? List.of("get" + property, "is" + property) : List.of();
    if (found.isEmpty()) {
      found = methods(owners, getters, false, name);
    }
    found = new ArrayList<>(found);
    found.addAll(methods(scope.java().extensions(), List.of(name.text()), true, name));
    if (found.isEmpty()) {
      found = methods(scope.java().extensions(), getters, true, name);
    }
    boolean usable = found.stream().anyMatch(scope.java().access()::allows);
    if (receiver.type() instanceof Type.Model model && !usable && arguments.isEmpty()) {
      throw Features.unknown(model.eClass(), name);
    } else if (found.isEmpty()) {
      throw unknown(owner, receiver.type().toString(), name);
    }
    return choose(found, name, receiver, arguments);
  }

  private Expr choose(
      List<Method> found, Name name, @Nullable Expr receiver, List<Expr> arguments) {
    List<Method> allowed = found.stream().filter(scope.java().access()::allows).toList();
    if (allowed.isEmpty()) {
      throw new CannotRunException(
          name.position(),
          new JavaMethod(found.get(0), false)
              + " cannot be called: only pure methods of the JDK"
              + " (Math, String, the boxed types and the like) and classes from "
              + Setting.CLASSES
              + " can");
    }
    Overloads.Choice choice = Overloads.choose(allowed, receiver, arguments, name);
    Method method = choice.function().method();
    if (!scope.java().access().isUsers(method.getDeclaringClass())) {
      requireData(choice.operands(), name.position());
    } else if (choice.operands().stream()
        .anyMatch(operand -> operand.type() instanceof Type.Model)) {
      site.allowObjectInJava(name.position());
    }
    if (!Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      throw new InputException(
          name.position(), choice.function() + " cannot be called, since its class is not public");
    }
    Class<?> returned = method.getReturnType();
    if (returned == void.class) {
      throw new InputException(name.position(), choice.function() + " gives no value");
    }
    Type type = scope.classifiers().typeOf(returned.isArray() ? List.class : returned);
    Expr call = new Expr.Invoke(choice.function(), choice.operands(), type);
    return ElementTypes.returnsElement(method) && !choice.operands().isEmpty()
        ? Conversions.convert(call, ElementTypes.of(choice.operands().get(0), scope))
        : call;
  }

  private static List<Method> methods(
      List<Class<?>> owners, List<String> names, boolean isStatic, Name at) {
    Set<Method> found = new TreeSet<>(Comparator.comparing(Method::toString));
    for (Class<?> owner : owners) {
      for (Method method : publicMethods(owner, at)) {
        if (names.contains(method.getName())
            && Modifier.isStatic(method.getModifiers()) == isStatic
            && !method.isBridge()) {
          found.add(method);
        }
      }
    }
    return List.copyOf(found);
  }

  private static Method[] publicMethods(Class<?> owner, Name at) {
    try {
      return owner.getMethods();
    } catch (LinkageError e) {
      throw new InputException(
          at.position(),
          "cannot load " + owner.getName() + ": " + e + "; check " + Setting.CLASSES,
          e);
    }
  }

  private InputException unknown(Class<?> owner, String shown, Name name) {
    List<String> known =
        Stream.concat(
                Arrays.stream(publicMethods(owner, name)),
                Arrays.stream(Extensions.class.getMethods()))
            .filter(scope.java().access()::allows)
            .map(Method::getName)
            .toList();
    String hint = Spelling.hint(name.text(), known);
    String reason = shown + " has no method '" + name + "'" + hint;
    // One that is like no other may be one of Xbase's own.
    return hint.isEmpty()
        ? new CannotRunException(name.position(), reason)
        : new InputException(name.position(), reason);
  }
}
