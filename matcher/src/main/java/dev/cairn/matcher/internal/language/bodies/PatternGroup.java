package dev.cairn.matcher.internal.language.bodies;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Clause;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks one pattern, or several that call each other. Recursive ones need their parameters' types
 * before their bodies, so those types grow from the bodies that end the recursion until they hold.
 */
final class PatternGroup {
  private final List<PatternSymbol> members;
  private final Linker linker;
  private final Map<PatternSymbol, Pattern> declared = new HashMap<>();
  private final Map<PatternSymbol, List<Body>> bodies = new HashMap<>();

  PatternGroup(List<PatternSymbol> members, Linker linker) {
    this.members = members;
    this.linker = linker;
  }

  Map<PatternSymbol, Pattern> check(boolean recursive) {
    members.forEach(member -> checkParameters(member, relations(member).scope()));
    grow(recursive);
    if (declared.size() < members.size()) {
      // With no way to end the recursion there is no match, so any types are true of all matches.
      for (PatternSymbol member : members) {
        declared.putIfAbsent(member, declare(member, declaredTypes(member)));
      }
      grow(true);
    }
    for (PatternSymbol member : members) {
      requireNonNull(declared.get(member)).define(requireNonNull(bodies.get(member)));
    }
    return declared;
  }

  private void grow(boolean untilStable) {
    boolean changed;
    do {
      changed = false;
      for (PatternSymbol member : members) {
        changed |= lower(member);
      }
    } while (changed && untilStable);
  }

  /** Lowers the bodies whose callees have types; returns whether the pattern's types changed. */
  private boolean lower(PatternSymbol member) {
    Relations relations = relations(member);
    Pattern before = declared.get(member);
    List<Type> bounds = declaredTypes(member);
    List<Type> types = before == null ? null : before.columnTypes();
    List<Body> lowered = new ArrayList<>();
    for (List<Clause> body : member.syntax().bodies()) {
      if (Calls.in(body, relations).stream().allMatch(call -> hasTypes(call.callee()))) {
        BodyChecker.Result result = BodyChecker.check(member.syntax(), body, relations);
        lowered.add(result.body());
        types = widen(types, result.parameterTypes(), bounds, member.syntax());
      }
    }
    bodies.put(member, lowered);
    if (types == null || (before != null && types.equals(before.columnTypes()))) {
      return false;
    }
    declared.put(member, declare(member, types));
    return true;
  }

  private static List<Type> widen(
      @Nullable List<Type> before,
      List<List<Type>> found,
      List<Type> bounds,
      PatternSyntax syntax) {
    List<Type> types = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      Type bound = bounds.get(i);
      Type type =
          found.get(i).stream()
              .filter(candidate -> Types.conforms(candidate, bound))
              .findFirst()
              .orElse(bound);
      Type joined = before == null ? type : Types.join(before.get(i), type);
      PatternSyntax.Formal formal = syntax.parameters().get(i);
      if (before != null
          && formal.type() == null
          && joined.equals(Type.ANY)
          && !Types.overlap(before.get(i), type)) {
        throw new InputException(
            formal.name().position(),
            "'"
                + formal.name()
                + "' is "
                + Types.describe(before.get(i))
                + " in one body and "
                + Types.describe(type)
                + " in another; if that is meant, write "
                + formal.name()
                + ": java Object");
      }
      types.add(Types.conforms(joined, bound) ? joined : bound);
    }
    return types;
  }

  private boolean hasTypes(PatternSymbol callee) {
    return declared.containsKey(callee) || !members.contains(callee);
  }

  private Relations relations(PatternSymbol member) {
    return linker.relations(
        member.file(),
        callee ->
            members.contains(callee)
                ? requireNonNull(declared.get(callee))
                : linker.pattern(callee));
  }

  private List<Type> declaredTypes(PatternSymbol member) {
    FileScope scope = relations(member).scope();
    return member.syntax().parameters().stream()
        .map(formal -> formal.type() == null ? Type.ANY : scope.type(formal.type()))
        .toList();
  }

  private static Pattern declare(PatternSymbol member, List<Type> types) {
    PatternSyntax syntax = member.syntax();
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      parameters.add(new Parameter(syntax.parameters().get(i).name().text(), types.get(i)));
    }
    return new Pattern(member.name(), parameters, syntax.hint(), syntax.name().position());
  }

  private static void checkParameters(PatternSymbol member, FileScope scope) {
    Set<String> seen = new HashSet<>();
    for (PatternSyntax.Formal formal : member.syntax().parameters()) {
      Name name = formal.name();
      if (name.text().startsWith("_")) {
        throw new InputException(name.position(), "the name of a parameter cannot start with '_'");
      } else if (!seen.add(name.text())) {
        throw new InputException(name.position(), "there is already a parameter '" + name + "'");
      } else if (scope.param(name.text()) != null) {
        scope.warn(name.position(), "the parameter '" + name + "' hides the param of that name");
      }
    }
  }
}
