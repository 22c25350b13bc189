package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Where an expression stands, which decides what it sees and how it reads the model. */
public interface Site {
  /** Returns the variable's slot, or null if there is no such variable. */
  @Nullable Expr variable(String name);

  Collection<String> variableNames();

  /** Returns the classes that an object is known to have; its type is the first. */
  default List<Type> typesOf(Expr object) {
    return List.of(object.type());
  }

  default boolean mayBeNull(Expr.Slot slot) {
    return true;
  }

  /** Returns whether an argument of a query stands for any value. */
  boolean isFree(Node argument);

  /** Returns whose values reach themselves in a {@code *} closure that starts at the argument. */
  Type reflexiveType(Node argument, Type declared);

  /** Reads a single-valued feature; on null that fails. */
  Expr read(Expr object, EStructuralFeature feature, Position position);

  /** Returns what stands for the query here. */
  Expr query(Expr.Query query, Position position);

  /** Throws if a model object may not be handed to the user's Java code here. */
  default void allowObjectInJava(Position position) {}

  default boolean allowsFreshNames() {
    return false;
  }

  /** Throws if the name is unknown here for a reason that the user should hear. */
  default void explainUnknown(Name name) {}
}
