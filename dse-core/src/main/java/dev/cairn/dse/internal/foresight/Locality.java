package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.analysis.Usage;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Finds the rules whose steps read and change only the groups of created or interchangeable objects
 * that their arguments are in. Such a step does the same to equal groups in any state.
 */
final class Locality {
  private final Space space;
  private final List<EClass> fixedClasses;
  private final boolean isApplicable;

  Locality(Space space) {
    this.space = space;
    // Other steps may have deleted some objects that keep their identity, and an undo restores
    // them.
    fixedClasses = space.inputClasses().stream().filter(type -> !isInterchangeable(type)).toList();
    Usage usage = space.analysis().usage();
    isApplicable =
        space.problem().renames()
            && space.problem().rules().stream()
                .allMatch(rule -> rule.effect() instanceof Effect.Declared)
            && !usage.handsObjectsToJava()
            && !mayHoldFixedObjects(usage)
            && !ignoresContainment();
  }

  boolean isLocal(RuleDefinition rule) {
    return isApplicable
        && rule.effect() instanceof Effect.Declared declared
        && Statement.walk(declared.statements())
            .allMatch(statement -> space.isUnseen(statement) || isLocal(statement));
  }

  /**
   * Returns the sources whose row counts decide the constraints, if each is a sum over groups.
   * Equal local steps then keep or break the constraints alike wherever those counts are equal.
   */
  Optional<List<Source>> decisiveCounts() {
    LocalSources sources = new LocalSources(this::isFree, space.network().normalizer());
    List<Expr> parts =
        space.problem().constraints().stream().map(Formula::expr).flatMap(Exprs::walk).toList();
    List<Expr.Query> queries =
        parts.stream().filter(Expr.Query.class::isInstance).map(Expr.Query.class::cast).toList();
    boolean decided =
        parts.stream().noneMatch(Expr.FeatureRead.class::isInstance)
            && queries.stream()
                .allMatch(
                    query ->
                        query.column() < 0
                            && query.keyColumns().isEmpty()
                            && sources.isLocal(query.source()));
    return decided
        ? Optional.of(queries.stream().map(Expr.Query::source).distinct().toList())
        : Optional.empty();
  }

  private boolean isLocal(Statement statement) {
    boolean readsLocally =
        statement.expressions().stream()
            .flatMap(Exprs::walk)
            .allMatch(
                expr ->
                    !(expr instanceof Expr.Query || expr instanceof Expr.Fresh)
                        && (!(expr instanceof Expr.FeatureRead read)
                            || isFree(read.object().type())));
    if (statement instanceof Statement.Delete delete) {
      return readsLocally && isFree(delete.object().type());
    }
    return readsLocally
        && !(statement instanceof Statement.For)
        && (!(statement instanceof Statement.Write write) || writesLocally(write));
  }

  /** A single-valued end drops its old partner, which is near only if that end's object is free. */
  private boolean writesLocally(Statement.Write write) {
    boolean ownerIsFree = isFree(write.object().type());
    if (!(write.feature() instanceof EReference reference) || write instanceof Statement.Unset) {
      return ownerIsFree;
    }
    boolean valueHasOnePartner =
        reference.isContainment()
            || (reference.getEOpposite() != null && !reference.getEOpposite().isMany());
    return isFree(write.expressions().get(1).type())
        ? ownerIsFree || reference.isMany()
        : ownerIsFree && !valueHasOnePartner;
  }

  /** An object leaves the model with its contents, which an ignored link puts in another group. */
  private boolean ignoresContainment() {
    return space.problem().ignored().stream()
        .anyMatch(
            feature ->
                feature instanceof EReference reference
                    && (reference.isContainment() || reference.isContainer()));
  }

  /** Deleting a free object that contains a fixed one would change facts outside its group. */
  private boolean mayHoldFixedObjects(Usage usage) {
    return IntStream.range(
                0, space.problem().interchangeable().isEmpty() ? 0 : space.inputObjects())
            .filter(space.workspace().store().ids()::hasObject)
            .mapToObj(this::inputObject)
            .anyMatch(
                object ->
                    object.eContainer() != null
                        && isInterchangeable(object.eContainer().eClass())
                        && !isInterchangeable(object.eClass()))
        || usage.statements().stream()
            .anyMatch(
                statement -> statement instanceof Statement.Write write && movesFixedObject(write));
  }

  private boolean movesFixedObject(Statement.Write write) {
    if (!(write.feature() instanceof EReference reference) || write instanceof Statement.Unset) {
      return false;
    }
    return reference.isContainer()
        ? !isFree(write.object().type())
        : (reference.isContainment() && !isFree(write.expressions().get(1).type()));
  }

  private boolean isFree(Type type) {
    return type instanceof Type.Model model
        && fixedClasses.stream().noneMatch(fixed -> Extent.conforms(model.eClass(), fixed));
  }

  private boolean isInterchangeable(EClass type) {
    return space.problem().interchangeable().stream()
        .anyMatch(general -> Extent.conforms(general, type));
  }

  private EObject inputObject(int id) {
    return space.workspace().store().ids().object(id);
  }
}
