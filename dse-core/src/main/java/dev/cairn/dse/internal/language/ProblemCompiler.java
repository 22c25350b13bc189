package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.Compilation;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.expressions.Locals;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.internal.language.names.SourceFiles;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Expr;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Compiles a problem file. A file of patterns is a problem with no rules. */
public final class ProblemCompiler {
  private final Compilation compilation;
  private final LanguageOptions options;
  private final ProblemParts parts = new ProblemParts();
  private final Map<String, Position> names = new HashMap<>();

  private ProblemCompiler(SourceFiles sources, LanguageOptions options) {
    this.options = options;
    compilation = new Compilation(sources, options);
  }

  public static CompiledProblem compile(Path file, LanguageOptions options) {
    ProblemDialect dialect = new ProblemDialect();
    return new ProblemCompiler(SourceFiles.read(file, dialect), options).check(dialect);
  }

  /** Compiles a text whose paths start at the folder, or at the working folder if there is none. */
  public static CompiledProblem compile(
      String text, @Nullable Path folder, LanguageOptions options) {
    ProblemDialect dialect = new ProblemDialect();
    return new ProblemCompiler(SourceFiles.parse("<text>", text, folder, dialect), options)
        .check(dialect);
  }

  private CompiledProblem check(ProblemDialect dialect) {
    for (ProblemDialect.Placed placed : dialect.declarations()) {
      compilation.declare(() -> add(placed.declaration(), compilation.relations(placed.file())));
    }
    return parts.assemble(compilation.patternSet());
  }

  private void add(Declaration declaration, Relations relations) {
    FileScope scope = relations.scope();
    if (declaration instanceof Declaration.Rule rule) {
      requireNew("rule", rule.pattern().name());
      parts.addRule(
          new RuleChecker(rule, compilation.pattern(rule.pattern()), relations)
              .check(options.classLoader()));
    } else if (declaration instanceof Declaration.Named named) {
      add(named, new ExpressionChecker(relations, Locals.none(scope)));
    } else if (declaration instanceof Declaration.TotalCost total) {
      requireNew("objective", total.name());
      parts.addObjective(Objective.totalCost(total.name().text(), total.name().position()));
    } else if (declaration instanceof Declaration.Ignore ignore) {
      EClass owner = scope.eClass(ignore.owner());
      EStructuralFeature feature = Features.named(owner, ignore.feature());
      if (feature.getEContainingClass() != owner) {
        scope.warn(
            ignore.feature().position(),
            "this ignores " + Features.describe(feature) + " in all classes that have it");
      }

      parts.ignore(feature, ignore.feature().position());
    } else if (declaration instanceof Declaration.Multiplicities bounds) {
      parts.keepMultiplicities(bounds.position());
    } else if (declaration instanceof Declaration.Interchangeable same) {
      parts.addInterchangeable(scope.eClass(same.type()));
    }
  }

  private void add(Declaration.Named named, ExpressionChecker checker) {
    String keyword = named.keyword();
    boolean isObjective = keyword.equals("minimize") || keyword.equals("maximize");
    requireNew(isObjective ? "objective" : keyword, named.name());
    String place = isObjective ? "an objective" : "a " + keyword;
    Expr expr =
        keyword.equals("goal") || keyword.equals("constraint")
            ? checker.condition(named.value(), place)
            : checker.number(named.value(), place);
    Formula formula = new Formula(named.name().text(), expr, named.name().position());
    switch (keyword) {
      case "goal" -> parts.addGoal(formula);
      case "constraint" -> parts.addConstraint(formula);
      case "probe" -> parts.addProbe(formula);
      case "heuristic" -> parts.setHeuristic(formula);
      default -> parts.addObjective(new Objective(formula, keyword.equals("maximize")));
    }
  }

  private void requireNew(String kind, Name name) {
    String what = kind.equals("heuristic") ? "the heuristic" : "the " + kind + " '" + name + "'";
    Position earlier = names.put(what, name.position());
    if (earlier != null) {
      throw new InputException(name.position(), what + " is already declared at " + earlier);
    }
  }
}
