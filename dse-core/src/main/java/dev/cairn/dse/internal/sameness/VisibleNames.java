package dev.cairn.dse.internal.sameness;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The names that {@code fresh} may give to something other than an ignored feature. */
final class VisibleNames {
  private final Set<EStructuralFeature> ignored;
  private final Set<Expr> prefixes = new HashSet<>();

  /**
   * The prefixes of names that go only to ignored features, and those of them that become parts of
   * other texts.
   */
  private final Set<Expr> hidden = new HashSet<>();

  private final Set<Expr> reworked = new HashSet<>();

  /** For each slot of the action at hand, the prefixes that its value was made from. */
  private final Map<Integer, List<Expr>> held = new HashMap<>();

  VisibleNames(ProblemDefinition problem) {
    ignored = problem.ignored();
    for (RuleDefinition rule : problem.rules()) {
      if (rule.effect() instanceof Effect.Declared action) {
        held.clear();
        Statement.walk(action.statements()).forEach(this::follow);
      }
    }
    // A hidden name matters after all if a visible one can be made from it.
    boolean grew = !prefixes.isEmpty();
    while (grew) {
      grew = prefixes.addAll(hidden.stream().filter(this::mayLeadToVisibleName).toList());
    }
  }

  boolean isEmpty() {
    return prefixes.isEmpty();
  }

  boolean contains(String name) {
    // A prefix may itself end in digits.
    for (int end = name.length() - 1; end >= 0 && Character.isDigit(name.charAt(end)); end--) {
      String start = name.substring(0, end);
      if (prefixes.stream().anyMatch(prefix -> mayBe(prefix, start))) {
        return true;
      }
    }
    return false;
  }

  private boolean mayLeadToVisibleName(Expr prefix) {
    return reworked.contains(prefix)
        || !(prefix instanceof Expr.Literal own)
        || prefixes.stream()
            .anyMatch(
                visible ->
                    visible instanceof Expr.Literal other
                        && String.valueOf(other.value())
                            .matches(
                                java.util.regex.Pattern.quote(String.valueOf(own.value()))
                                    + "[0-9]+"));
  }

  private static boolean mayBe(Expr prefix, String text) {
    return !(prefix instanceof Expr.Literal literal) || text.equals(literal.value());
  }

  private void follow(Statement statement) {
    if (statement instanceof Statement.Let let) {
      noteReworked(let.value());
      held.put(let.slot(), prefixesIn(let.value()));
    } else if (statement instanceof Statement.Write write && ignored.contains(write.feature())) {
      prefixes.addAll(prefixesIn(write.object()));
      for (Expr expr : write.expressions()) {
        noteReworked(expr);
        hidden.addAll(prefixesIn(expr));
      }
    } else {
      statement.expressions().forEach(expr -> prefixes.addAll(prefixesIn(expr)));
    }
  }

  private void noteReworked(Expr value) {
    value.operands().forEach(operand -> reworked.addAll(prefixesIn(operand)));
  }

  private List<Expr> prefixesIn(Expr root) {
    List<Expr> found = new ArrayList<>();
    for (Expr expr : Exprs.walk(root).toList()) {
      if (expr instanceof Expr.Fresh fresh) {
        found.add(fresh.prefix());
      } else if (expr instanceof Expr.Slot slot) {
        found.addAll(held.getOrDefault(slot.index(), List.of()));
      }
    }
    return found;
  }
}
