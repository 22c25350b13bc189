package dev.cairn.matcher.internal.language.relations;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the atoms of one file.
 *
 * @param patterns gives the checked form of a pattern that is called
 * @param isPending tells whether a pattern is still being checked, as in a recursion
 */
public record Relations(
    FileScope scope,
    GeneratedPatterns generated,
    Function<PatternSymbol, Pattern> patterns,
    Predicate<PatternSymbol> isPending) {
  /** Chooses whose values reach themselves in a {@code *} closure. */
  public interface Reflexion {
    /** Takes the first argument and the type that the callee declares for it. */
    Type typeOf(Node argument, Type declared);
  }

  /** Resolves an atom under neg, an aggregator or for, where a free variable may occur twice. */
  public Relation quantified(Atom atom, Predicate<Node> isFree, Reflexion reflexion) {
    Relation whole = resolve(atom, reflexion);
    Map<Object, Integer> seen = new HashMap<>();
    List<Integer> mapping = new ArrayList<>();
    List<Type> columns = new ArrayList<>();
    List<Parameter> parameters = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < atom.arguments().size(); i++) {
      Node argument = atom.arguments().get(i);
      Object key = i;
      if (argument instanceof Node.Identifier id && !id.name().equals("_") && isFree.test(id)) {
        key = id.name();
      }
      if (seen.putIfAbsent(key, arguments.size()) == null) {
        arguments.add(argument);
        columns.add(whole.columns().get(i));
        parameters.add(
            new Parameter(
                key instanceof String name ? name : Parameter.UNNAMED, whole.columns().get(i)));
        labels.add(whole.labels().get(i));
      }
      mapping.add(seen.get(key));
    }
    if (arguments.size() == mapping.size()) {
      return whole;
    }
    List<String> written = mapping.stream().map(column -> parameters.get(column).name()).toList();
    return new Relation(
        generated.rearranged(
            whole.source() + written.toString(),
            whole.source(),
            mapping,
            List.copyOf(parameters),
            atom.position()),
        columns,
        labels,
        arguments);
  }

  /** Like {@link #quantified(Atom, Predicate, Reflexion)}, with the warnings of an aggregate. */
  public Relation quantified(Node.Query query, Predicate<Node> isFree, Reflexion reflexion) {
    Route route = route(query.atom());
    boolean counts =
        query.aggregator() == Aggregator.COUNT
            || query.aggregator() == Aggregator.SUM
            || query.aggregator() == Aggregator.AVG;
    if (counts && route != null && route.canMerge() && route.last() instanceof EAttribute) {
      scope.warn(
          query.position(),
          "equal values at the end of "
              + route
              + " count once for each start;"
              + " to count each object, aggregate over a pattern that has it as a parameter");
    }
    return quantified(query.atom(), isFree, reflexion);
  }

  public Relation resolve(Atom atom, Reflexion reflexion) {
    Relation step = step(atom);
    if (step.columns().size() != atom.arguments().size()) {
      int arity = step.columns().size();
      String names =
          atom.callee() instanceof Atom.Find
                  && step.source() instanceof Pattern pattern
                  && arity > 0
              ? pattern.parameters().stream()
                  .map(Parameter::name)
                  .collect(Collectors.joining(", ", " (", ")"))
              : "";
      throw new InputException(
          atom.position(),
          step.source()
              + " takes "
              + arity
              + (arity == 1 ? " argument" : " arguments")
              + names
              + ", not "
              + atom.arguments().size());
    }
    return atom.steps() == Atom.Steps.ONE ? step : closure(atom, step, reflexion);
  }

  /** Returns the route of a path, or null if the atom is something else. */
  public @Nullable Route route(Atom atom) {
    return callee(atom) instanceof Atom.Navigation navigation && !navigation.features().isEmpty()
        ? Route.resolve(
            scope.eClass(navigation.head()), navigation.features(), new FeatureSources(this))
        : null;
  }

  /** Returns the called pattern, or null if the atom is a type or a path. */
  public @Nullable PatternSymbol called(Atom atom) {
    return callee(atom) instanceof Atom.Find find
        ? scope.library().patterns().require(find.pattern(), scope.file())
        : null;
  }

  /** Returns the called pattern, or those that stand in for the features of a path. */
  public List<PatternSymbol> patternsIn(Atom atom) {
    return callee(atom) instanceof Atom.Navigation path
        ? new FeatureSources(this).along(path)
        : Stream.ofNullable(called(atom)).toList();
  }

  /** Returns the classifier that the called pattern declares for a column, if any. */
  public @Nullable EClassifier declaredClassifier(Atom atom, int column) {
    PatternSymbol symbol = called(atom);
    if (symbol == null) {
      return null;
    }
    TypeName declared = symbol.syntax().parameters().get(column).type();
    return declared == null ? null : scope.library().scope(symbol.file()).classifier(declared);
  }

  /** Returns the values of a classifier that are in the model. */
  public Source extent(EClassifier classifier, Position position) {
    return classifier instanceof EClass eClass
        ? new Source.Instances(eClass)
        : generated.valuesInUse((EDataType) classifier, scope.classifiers().imported(), position);
  }

  /**
   * Returns the atom that a call such as {@code Van(_)} or {@code Van.load(_, 3)} spells, if any.
   */
  public @Nullable Atom spelledBy(Node node) {
    List<Node> arguments =
        node instanceof Node.Member member
            ? member.arguments()
            : node instanceof Node.Call call ? call.children() : null;
    if (arguments == null) {
      return null;
    }
    List<Name> features = new ArrayList<>();
    Node rest = node;
    while (rest instanceof Node.Member member
        && member.operator().equals(".")
        && (rest == node || member.arguments() == null)) {
      features.add(0, new Name(member.name(), member.position()));
      rest = member.target();
    }
    TypeName.Classifier head = head(rest, rest == node);
    return head != null
            && arguments.size() == (features.isEmpty() ? 1 : 2)
            && scope.find(head) instanceof EClass eClass
            && (features.isEmpty()
                || eClass.getEStructuralFeature(features.get(0).text()) != null
                || scope.java().find(eClass.getName()) == null)
        ? new Atom(new Atom.Navigation(head, features), Atom.Steps.ONE, arguments, head.position())
        : null;
  }

  private static TypeName.@Nullable Classifier head(Node node, boolean called) {
    if (node instanceof Node.Identifier id) {
      return new TypeName.Classifier(null, new Name(id.name(), id.position()));
    } else if (node instanceof Node.Call call && called) {
      return new TypeName.Classifier(null, new Name(call.name(), call.position()));
    } else if (node instanceof Node.Member member
        && member.operator().equals("::")
        && member.target() instanceof Node.Identifier alias) {
      return new TypeName.Classifier(
          new Name(alias.name(), alias.position()), new Name(member.name(), member.position()));
    }
    return null;
  }

  /** Reads {@code find Van.load(..)} as a path if no pattern has that name. */
  private Atom.Callee callee(Atom atom) {
    if (atom.callee() instanceof Atom.Find find) {
      List<Name> parts =
          Arrays.stream(find.pattern().text().split("\\.", -1))
              .map(part -> new Name(part, find.pattern().position()))
              .toList();
      if (scope.classifiers().find(null, parts.get(0).text()) instanceof EClass
          && scope.library().patterns().find(find.pattern(), scope.file()) == null) {
        return new Atom.Navigation(
            new TypeName.Classifier(null, parts.get(0)), parts.subList(1, parts.size()));
      }
    }
    return atom.callee();
  }

  private Relation step(Atom atom) {
    PatternSymbol symbol = called(atom);
    if (symbol != null) {
      Pattern pattern = patterns.apply(symbol);
      List<String> labels =
          pattern.parameters().stream()
              .map(parameter -> "the argument '" + parameter.name() + "' of " + pattern)
              .toList();
      return new Relation(pattern, pattern.columnTypes(), labels, atom.arguments());
    }
    Route route = route(atom);
    if (route != null) {
      List<String> labels = List.of("the start of " + route, "the value of " + route);
      return new Relation(
          generated.of(route, atom.position()), route.columnTypes(), labels, atom.arguments());
    }
    Source extent = extent(classifier((Atom.Navigation) callee(atom)), atom.position());
    return new Relation(
        extent, extent.columnTypes(), List.of("the argument of " + extent), atom.arguments());
  }

  private EClassifier classifier(Atom.Navigation navigation) {
    if (navigation.head() instanceof TypeName.Classifier named
        && scope.find(named) == null
        && scope.library().patterns().find(named.name(), scope.file()) != null) {
      throw new InputException(
          named.position(),
          "'" + named.name() + "' is a pattern; call it with: find " + named.name());
    }
    EClassifier classifier = scope.classifier(navigation.head());
    if (classifier == null) {
      throw new InputException(
          navigation.head().position(),
          "the values of a Java class cannot be listed; test a value with instanceof in check(..)");
    }
    return classifier;
  }

  private Relation closure(Atom atom, Relation step, Reflexion reflexion) {
    List<Type> ends = step.columns();
    if (ends.size() != 2 || !Types.overlap(ends.get(0), ends.get(1))) {
      throw new InputException(
          atom.position(),
          "a closure needs a step with two ends of matching types, but "
              + step.source()
              + " has "
              + ends);
    } else if (atom.steps() == Atom.Steps.ONE_OR_MORE) {
      return new Relation(pairs(atom, step, null), ends, step.labels(), step.arguments());
    }
    Type own = reflexion.typeOf(atom.arguments().get(0), declaredStart(atom, ends.get(0)));
    EClassifier listed = declaredClassifier(atom, 0);
    if (own instanceof Type.Model model) {
      listed = model.eClass();
    } else if (own instanceof Type.Enumeration values) {
      listed = values.eEnum();
    }
    if (listed == null || !Type.of(listed).equals(own)) {
      throw new InputException(
          atom.position(),
          "a closure with '*' must start at a type whose values can be listed, not at "
              + own
              + "; use '+'");
    }

    return new Relation(
        pairs(atom, step, extent(listed, atom.position())),
        List.of(Types.join(own, ends.get(0)), Types.join(own, ends.get(1))),
        step.labels(),
        step.arguments());
  }

  private Source pairs(Atom atom, Relation step, @Nullable Source identity) {
    Source.Closure closure = new Source.Closure(step.source(), identity);
    return patternsIn(atom).stream().anyMatch(isPending)
        ? generated.unrolled(closure, atom.position())
        : closure;
  }

  /** A pattern's checked type can be narrower than its declared one, which '*' goes by. */
  private Type declaredStart(Atom atom, Type checked) {
    PatternSymbol symbol = called(atom);
    if (symbol == null) {
      return checked;
    }
    TypeName declared = symbol.syntax().parameters().get(0).type();
    return declared == null ? checked : scope.library().scope(symbol.file()).type(declared);
  }
}
