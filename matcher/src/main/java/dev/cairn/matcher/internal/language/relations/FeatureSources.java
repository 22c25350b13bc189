package dev.cairn.matcher.internal.language.relations;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.names.Surrogate;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Tells where the values of a feature come from: the model, or a pattern that stands in for it. */
public record FeatureSources(Relations relations) {
  /** Returns a feature that is stored or has a surrogate. */
  public EStructuralFeature readable(EClass owner, Name name) {
    EStructuralFeature feature = Features.named(owner, name);
    relations.scope().library().reads().note(owner, feature);
    return surrogate(feature) != null
        ? feature
        : Features.readable(
            owner, name, ", and annotate that with @Surrogate(feature = \"" + name + "\")");
  }

  /** Returns the pairs of a readable feature, for an expression that reads it after a dot. */
  public Source inExpression(EStructuralFeature feature, Position position) {
    Surrogate surrogate = surrogate(feature);
    if (surrogate != null && relations.isPending().test(surrogate.pattern())) {
      throw readsItself(surrogate.pattern(), position);
    }
    return of(feature);
  }

  /** Only the patterns that a body names, or that its paths stand for, can form a recursion. */
  public static InputException readsItself(PatternSymbol pattern, Position position) {
    return new InputException(
        position,
        "'"
            + pattern.name()
            + "' depends on itself through a derived feature in an expression; read the feature with a path, as in Type.feature(x, value)");
  }

  /** Returns the pairs of a readable feature. */
  Source of(EStructuralFeature feature) {
    Source stored = new Source.FeatureValues(feature);
    Surrogate surrogate = surrogate(feature);
    if (surrogate == null) {
      return stored;
    }
    Pattern pattern = relations.patterns().apply(surrogate.pattern());
    List<Integer> ends = List.of(surrogate.source(), surrogate.target());
    List<Type> types = ends.stream().map(pattern.columnTypes()::get).toList();
    for (int end = 0; end < ends.size(); end++) {
      Type wanted = stored.columnTypes().get(end);
      if (!Types.conforms(types.get(end), wanted)) {
        throw new InputException(
            pattern.position(),
            "'"
                + pattern
                + "' defines "
                + stored
                + ", so declare '"
                + pattern.parameters().get(ends.get(end)).name()
                + "' as "
                + Types.describe(wanted)
                + "; it is "
                + Types.describe(types.get(end)));
      }
    }
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < pattern.arity(); column++) {
      columns.add(ends.contains(column) ? ends.indexOf(column) : ends.size() + column);
    }
    return columns.equals(List.of(0, 1))
        ? pattern
        : relations
            .generated()
            .rearranged(
                stored.toString(),
                pattern,
                columns,
                GeneratedPatterns.unnamed(types),
                pattern.position());
  }

  /** Returns the surrogates along a path, as far as its names are known. */
  List<PatternSymbol> along(Atom.Navigation path) {
    List<PatternSymbol> patterns = new ArrayList<>();
    EClassifier current =
        path.head() instanceof TypeName.Classifier named ? relations.scope().find(named) : null;
    for (Name name : path.features()) {
      EStructuralFeature feature =
          current instanceof EClass owner ? owner.getEStructuralFeature(name.text()) : null;
      if (feature == null) {
        break;
      }
      Stream.ofNullable(surrogate(feature)).forEach(found -> patterns.add(found.pattern()));
      current = feature.getEType();
    }
    return patterns;
  }

  private @Nullable Surrogate surrogate(EStructuralFeature feature) {
    FileScope scope = relations.scope();
    return scope.library().surrogates().find(feature, scope.file());
  }
}
