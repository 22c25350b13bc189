package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Clause;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the variables of a body, and which of them are quantified inside one call. */
public final class Occurrences {
  /** One mention: in the query that may quantify it, or else with no owner. */
  private record Use(Position position, @Nullable Atom owner) {}

  private final Relations relations;
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Set<String> locals = new LinkedHashSet<>();
  private final Map<String, List<Use>> uses = new LinkedHashMap<>();
  private final Set<String> columns = new HashSet<>();

  Occurrences(PatternSyntax pattern, List<Clause> body, Relations relations) {
    this.relations = relations;
    pattern.parameters().forEach(formal -> parameters.add(formal.name().text()));
    for (Clause clause : body) {
      for (Node node : clause.nodes()) {
        visit(node, !(clause instanceof Clause.Check), null);
      }
    }
  }

  /** Returns the names of the locals of all bodies of a pattern. */
  public static Set<String> localsOf(PatternSyntax pattern, Relations relations) {
    Set<String> names = new HashSet<>();
    pattern
        .bodies()
        .forEach(body -> names.addAll(new Occurrences(pattern, body, relations).locals));
    return names;
  }

  /** Returns the parameters, then the locals that are not quantified. */
  Set<String> variables() {
    Set<String> names = new LinkedHashSet<>(parameters);
    locals.stream().filter(name -> !isQuantified(name)).forEach(names::add);
    return names;
  }

  boolean isFree(Node argument) {
    return argument instanceof Node.Column
        || (argument instanceof Node.Identifier id
            && (id.name().equals("_") || isQuantified(id.name())));
  }

  /** Returns where a name is first used in the body, or null if it is not. */
  @Nullable Position firstUse(String name) {
    return uses.containsKey(name) ? usesOf(name).get(0).position() : null;
  }

  /** Reports names whose number of uses contradicts their form. */
  void check() {
    for (String name : locals) {
      List<Use> all = usesOf(name);
      Position first = all.get(0).position();
      if (columns.contains(name)) {
        throw new InputException(
            first, "'" + name + "' and '#" + name + "' are different variables; rename one");
      } else if (name.startsWith("_") && all.size() > 1) {
        throw new InputException(
            all.get(1).position(),
            "'" + name + "' starts with '_', so it may occur only once; drop the '_'");
      } else if (name.startsWith("_")
          && (locals.contains(name.substring(1)) || parameters.contains(name.substring(1)))) {
        relations
            .scope()
            .warn(first, "'" + name + "' is not the variable '" + name.substring(1) + "'");
      } else if (!name.startsWith("_") && all.size() == 1) {
        relations
            .scope()
            .warn(
                first,
                "'"
                    + name
                    + "' is used only once"
                    + Spelling.hint(name, variables(), "; write _ if any value will do"));
      }
    }
  }

  private boolean isQuantified(String name) {
    if (!locals.contains(name)) {
      return false;
    }
    Atom owner = usesOf(name).get(0).owner();
    return owner != null && usesOf(name).stream().allMatch(use -> use.owner() == owner);
  }

  private List<Use> usesOf(String name) {
    return uses.computeIfAbsent(name, key -> new ArrayList<>());
  }

  private void visit(Node node, boolean isArgument, @Nullable Atom owner) {
    if (node instanceof Node.Refused refused) {
      // Nothing can be said of a body's variables while some of their uses are unread.
      throw refused.fault();
    } else if (node instanceof Node.Identifier id) {
      usesOf(id.name()).add(new Use(id.position(), owner));
      if (isArgument
          && !id.name().equals("_")
          && !parameters.contains(id.name())
          && relations.scope().param(id.name()) == null) {
        locals.add(id.name());
      }
      return;
    } else if (node instanceof Node.Column column && !Set.of("", "_").contains(column.name())) {
      if (!columns.add(column.name()) || parameters.contains(column.name())) {
        throw new InputException(
            node.position(),
            "'" + column.name() + "' is already used in this body; a bare '#' needs no name");
      }
    }
    Atom atom = node instanceof Node.Query query ? query.atom() : relations.spelledBy(node);
    for (Node child : atom != null ? atom.arguments() : node.children()) {
      visit(child, atom != null, atom);
    }
  }
}
