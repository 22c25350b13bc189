package dev.cairn.matcher.internal.language.types;

import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;

/** Compares and combines types. */
public final class Types {
  public static final Type OBJECT = new Type.Model(EcorePackage.Literals.EOBJECT);

  /** In the order in which they widen. */
  private static final List<Class<?>> NUMBERS =
      List.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          Float.class,
          Double.class,
          BigDecimal.class);

  private Types() {}

  /** Returns a class that all values of the type have. */
  public static Class<?> javaClass(Type type) {
    if (type instanceof Type.Model model) {
      Class<?> generated = model.eClass().getInstanceClass();
      return generated != null && EObject.class.isAssignableFrom(generated)
          ? generated
          : EObject.class;
    } else if (type instanceof Type.Enumeration enumeration) {
      Class<?> generated = enumeration.eEnum().getInstanceClass();
      return generated != null ? generated : Enumerator.class;
    }
    return ((Type.Data) type).javaClass();
  }

  /** Returns whether every value of the first type has the second. */
  public static boolean conforms(Type type, Type to) {
    if (to instanceof Type.Model wanted) {
      return type instanceof Type.Model model
          && (to.equals(OBJECT) || wanted.eClass().isSuperTypeOf(model.eClass()));
    }
    return to instanceof Type.Data data
        ? data.javaClass().isAssignableFrom(javaClass(type))
        : type.equals(to);
  }

  /** Returns whether a value can have both types. Any two EClasses can get a common subclass. */
  public static boolean overlap(Type a, Type b) {
    if (conforms(a, b) || conforms(b, a) || (a instanceof Type.Model && b instanceof Type.Model)) {
      return true;
    }
    return a instanceof Type.Data first
        && b instanceof Type.Data second
        && (mayImplement(first.javaClass(), second.javaClass())
            || mayImplement(second.javaClass(), first.javaClass()));
  }

  /** Returns a most specific type that the values of both have. */
  public static Type join(Type a, Type b) {
    if (conforms(a, b)) {
      return b;
    } else if (conforms(b, a)) {
      return a;
    } else if (a instanceof Type.Model first && b instanceof Type.Model second) {
      // EMF lists each class after its own supertypes.
      Type best = OBJECT;
      for (EClass candidate : first.eClass().getEAllSuperTypes()) {
        best = candidate.isSuperTypeOf(second.eClass()) ? new Type.Model(candidate) : best;
      }
      return best;
    }
    Type number = new Type.Data(Number.class);
    return conforms(a, number) && conforms(b, number) ? number : Type.ANY;
  }

  public static boolean isNumeric(Type type) {
    return rank(type) >= 0;
  }

  public static boolean isOrdered(Type type) {
    return type instanceof Type.Enumeration
        || (type instanceof Type.Data data && Comparable.class.isAssignableFrom(data.javaClass()));
  }

  /** Returns the type in which two numbers are combined: Java's, extended to the big numbers. */
  public static Type promote(Type a, Type b) {
    Type wider = rank(a) >= rank(b) ? a : b;
    boolean big = javaClass(a) == BigInteger.class || javaClass(b) == BigInteger.class;
    if (big && javaClass(wider) != BigInteger.class) {
      return new Type.Data(BigDecimal.class);
    }
    return rank(wider) < rank(Type.INT) ? Type.INT : wider;
  }

  /** Returns by how many steps one number widens to another with no cast, or -1 if it does not. */
  public static int widening(Type from, Type to) {
    return isNumeric(from) && isNumeric(to) && promote(from, to).equals(to)
        ? rank(to) - rank(from)
        : -1;
  }

  /** Returns the type's name after "a" or "an". */
  public static String describe(Type type) {
    String name = type.toString();
    return ("AEIO".indexOf(Character.toUpperCase(name.charAt(0))) >= 0 ? "an " : "a ") + name;
  }

  private static int rank(Type type) {
    return type instanceof Type.Data data ? NUMBERS.indexOf(data.javaClass()) : -1;
  }

  private static boolean mayImplement(Class<?> javaClass, Class<?> other) {
    return other.isInterface() && !java.lang.reflect.Modifier.isFinal(javaClass.getModifiers());
  }
}
