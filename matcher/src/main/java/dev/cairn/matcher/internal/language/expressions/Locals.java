package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The variables of an expression outside patterns, each in a slot of a frame. */
public final class Locals implements Site {
  private final FileScope scope;
  private final Set<String> bodyLocals;
  private final boolean inAction;
  private Map<String, Expr.Slot> slots = new LinkedHashMap<>();
  private int frameSize;

  /**
   * Starts a frame with the parameters.
   *
   * @param bodyLocals the locals of the rule's bodies, which are not visible here
   */
  public Locals(
      FileScope scope, List<Parameter> parameters, Set<String> bodyLocals, boolean inAction) {
    this.scope = scope;
    this.bodyLocals = bodyLocals;
    this.inAction = inAction;
    for (Parameter parameter : parameters) {
      slots.put(parameter.name(), new Expr.Slot(frameSize++, parameter.type()));
    }
  }

  /** Returns the site of an expression that sees no variable. */
  public static Locals none(FileScope scope) {
    return new Locals(scope, List.of(), Set.of(), false);
  }

  /** Adds a variable, and returns its slot. */
  public int declare(Name name, Type type) {
    if (slots.put(name.text(), new Expr.Slot(frameSize, type)) != null) {
      throw new InputException(
          name.position(), "'" + name + "' is already a variable here; choose another name");
    }
    return frameSize++;
  }

  /** Runs the work, and then forgets the variables that it declared. */
  public <T> T block(Supplier<T> work) {
    Map<String, Expr.Slot> outer = slots;
    slots = new LinkedHashMap<>(outer);
    T result = work.get();
    slots = outer;
    return result;
  }

  /** Returns a new slot that has no name. */
  public int reserve() {
    return frameSize++;
  }

  public int frameSize() {
    return frameSize;
  }

  /** Returns whether the node is a name that is neither a variable nor a param. */
  public boolean isNewName(Node node) {
    return node instanceof Node.Identifier id
        && !slots.containsKey(id.name())
        && scope.param(id.name()) == null;
  }

  @Override
  public @Nullable Expr variable(String name) {
    return slots.get(name);
  }

  @Override
  public Collection<String> variableNames() {
    return slots.keySet();
  }

  @Override
  public boolean isFree(Node argument) {
    if (argument instanceof Node.Identifier id && isNewName(id) && !id.name().startsWith("_")) {
      explainUnknown(new Name(id.name(), id.position()));
    }
    return argument instanceof Node.Column || isNewName(argument);
  }

  @Override
  public Type reflexiveType(Node argument, Type declared) {
    Expr known = argument instanceof Node.Identifier id ? variable(id.name()) : null;
    return known != null && Types.conforms(declared, known.type()) ? known.type() : declared;
  }

  @Override
  public Expr read(Expr object, EStructuralFeature feature, Position position) {
    return new Expr.FeatureRead(object, feature);
  }

  @Override
  public Expr query(Expr.Query query, Position position) {
    return query;
  }

  @Override
  public boolean allowsFreshNames() {
    return inAction;
  }

  @Override
  public void explainUnknown(Name name) {
    if (bodyLocals.contains(name.text())) {
      throw new InputException(
          name.position(),
          "'"
              + name
              + "' is a local of the rule's body, and only the parameters are visible here;"
              + " make it a parameter");
    }
  }
}
