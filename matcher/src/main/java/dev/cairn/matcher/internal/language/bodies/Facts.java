package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClassifier;

/** What is known about a variable. Variables linked by {@code ==} share one. */
final class Facts {
  /** The most specific types that the constraints so far guarantee. */
  private final List<Type> types = new ArrayList<>();

  /** Java types that the variable is said to have, which a test must still enforce. */
  private final List<Type> claims = new ArrayList<>();

  /** The types of attributes that hold the value. */
  private final Set<EClassifier> holders = new HashSet<>();

  boolean isBound() {
    return !types.isEmpty();
  }

  /** Returns the most specific types, claimed ones included. */
  List<Type> types() {
    List<Type> all = new ArrayList<>(types);
    claims.forEach(claim -> narrow(all, claim));
    return all.isEmpty() ? List.of(Type.ANY) : all;
  }

  Type type() {
    return types().get(0);
  }

  void bind(Type type) {
    narrow(types, type);
  }

  void claim(Type type) {
    claims.add(type);
  }

  /** Returns the claims that nothing guarantees, which the caller now tests. */
  List<Type> settleClaims() {
    List<Type> open =
        claims.stream()
            .filter(claim -> types.stream().noneMatch(type -> Types.conforms(type, claim)))
            .distinct()
            .toList();
    claims.clear();
    open.forEach(this::bind);
    return open;
  }

  void addHolder(EClassifier type) {
    holders.add(type);
  }

  boolean isHeldBy(EClassifier type) {
    return holders.contains(type);
  }

  private static void narrow(List<Type> known, Type type) {
    if (known.stream().noneMatch(other -> Types.conforms(other, type))) {
      known.removeIf(other -> Types.conforms(type, other));
      known.add(type);
    }
  }
}
