package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Works out what statements may do to one place. As in a workspace, objects count as present until
 * the action ends.
 */
final class ActionShift implements Statement.Visitor {
  private final Place place;
  private final Population population;
  private final Frame frame;
  private Shift shift = Shift.NONE;

  private ActionShift(Place place, Population population, Frame frame) {
    this.place = place;
    this.population = population;
    this.frame = frame;
  }

  /** Returns the shift for a match of one body of the rule. */
  static Shift of(
      List<Statement> statements, Shape body, int parameters, Place place, Population population) {
    Frame frame =
        new Frame(
            body,
            parameters,
            population,
            place instanceof Place.Members members ? members.trait() : Trait.ALWAYS);
    Shift shift = new ActionShift(place, population, frame).run(statements);
    int deleted = place instanceof Place.Members members ? frame.leastDeleted(members) : 0;
    return new Shift(shift.low(), shift.high() - deleted, shift.adds(), shift.removes());
  }

  private Shift run(List<Statement> statements) {
    statements.forEach(statement -> statement.accept(this));
    return shift;
  }

  @Override
  public void let(Statement.Let let) {
    frame.bindUnknown(let.slot());
  }

  @Override
  public void delete(Statement.Delete delete) {
    lose(frame.typeOf(delete.object()), 1);
    frame.doom(delete.object());
  }

  @Override
  public void choose(Statement.If choice) {
    Frame other = frame.copy();
    add(within(frame, choice.whenTrue()).or(within(other, choice.whenFalse())));
    frame.merge(other);
  }

  @Override
  public void loop(Statement.For loop) {
    frame.forget();
    loop.slots().forEach(frame::bindUnknown);
    add(within(frame.copy(), loop.body()).repeated());
  }

  private Shift within(Frame inner, List<Statement> block) {
    return new ActionShift(place, population, inner).run(block);
  }

  private void add(Shift next) {
    shift = shift.then(next);
  }

  @Override
  public void create(Statement.Create create) {
    boolean hasTrait = true;
    if (place instanceof Place.Members members) {
      hasTrait =
          !(members.trait() instanceof Trait.HasValue valued)
              || (create.type().getEAllStructuralFeatures().contains(valued.attribute())
                  && valued.value().equals(valued.attribute().getDefaultValue()));
      add(
          hasTrait && Extent.conforms(members.type(), create.type())
              ? Shift.between(1, 1)
              : Shift.NONE);
    } else if (place.feature() instanceof EAttribute attribute
        && Extent.conforms(attribute.getEContainingClass(), create.type())) {
      add(Shift.between(0, 1));
    }
    frame.bindNew(create.slot(), create.type(), hasTrait);
  }

  @Override
  public void write(Statement.Write write) {
    if (Opposites.stored(write.feature()) instanceof EReference stored) {
      writeLinks(write, stored);
    } else if (write.feature() != place.feature()) {
      return;
    } else if (place instanceof Place.Members members
        && members.trait() instanceof Trait.HasValue valued) {
      setTrait(members, write.object(), gives(write, valued.value()));
    } else if (write instanceof Statement.Add) {
      add(Shift.between(0, 1));
    } else {
      add(Shift.between(-mostRemoved(write), write.feature().isMany() ? 0 : 1));
    }
  }

  /**
   * Tells whether a single-valued attribute has the value after the statement, if that is known.
   */
  private static @Nullable Boolean gives(Statement.Write write, Object value) {
    if (write instanceof Statement.Assign assign) {
      // Null may stand for the default.
      return (assign.value() instanceof Expr.Literal literal && literal.value() != null)
          ? value.equals(literal.value())
          : null;
    }
    return value.equals(write.feature().getDefaultValue());
  }

  private static double mostRemoved(Statement.Write write) {
    return write instanceof Statement.Unset && write.feature().isMany() ? Shift.MANY : 1;
  }

  private void writeLinks(Statement.Write write, EReference stored) {
    boolean links = write instanceof Statement.Add || write instanceof Statement.Assign;
    Expr value = write.expressions().get(write.expressions().size() - 1);
    boolean surelyLinks = write instanceof Statement.Add || (links && frame.isPresent(value));
    if (!surelyLinks || !stored.isMany()) {
      unlink(stored, mostRemoved(write));
      if (stored.isContainment()) {
        lose(stored.getEReferenceType(), mostRemoved(write));
      }
    }
    if (links) {
      link(
          stored,
          stored == write.feature()
              ? List.of(write.object(), value)
              : List.of(value, write.object()),
          surelyLinks);
    }
  }

  private void link(EReference stored, List<Expr> ends, boolean surely) {
    if (stored.isContainment()) {
      frame.reprieve();
      if (place.feature() instanceof EReference former
          && former.isContainment()
          && frame.mayBe(ends.get(1), former.getEReferenceType())) {
        unlink(former, 1);
      }
    } else if (stored.getEOpposite() != null && !stored.getEOpposite().isMany()) {
      unlink(stored, 1);
    }
    if (stored != place.feature()) {
      return;
    }
    if (place instanceof Place.Members members
        && members.trait() instanceof Trait.Unlinked unlinked) {
      setTrait(members, ends.get(unlinked.column()), surely ? Boolean.FALSE : null);
    } else {
      add(Shift.between(0, 1));
    }
  }

  /** Up to so many links go, and it is not known which. */
  private void unlink(EStructuralFeature stored, double most) {
    if (stored == place.feature()) {
      add(place instanceof Place.Pairs ? Shift.between(-most, 0) : Shift.between(0, most));
      frame.doubtAbsence();
    }
  }

  private void setTrait(Place.Members members, Expr object, @Nullable Boolean after) {
    if (frame.mayBe(object, members.type())) {
      Shift change = count(after, 1).then(count(frame.traitOf(object), -1));
      change = Shift.between(change.low(), change.high());
      add(frame.mustBe(object, members.type()) ? change : change.or(Shift.NONE));
    }
    frame.setTrait(object, after);
  }

  private static Shift count(@Nullable Boolean has, int sign) {
    Shift present = Shift.between(sign, sign);
    if (has == null) {
      return present.or(Shift.NONE);
    }
    return has ? present : Shift.NONE;
  }

  /** Up to so many instances may leave the model, with their contents and links. */
  private void lose(EClass type, double most) {
    add(FootprintShift.ofLoss(type, most, place, population));
    population
        .contentsOf(type)
        .forEach(content -> add(FootprintShift.ofLoss(content, Shift.MANY, place, population)));
    if (place.feature() instanceof EReference) {
      frame.doubtAbsence();
    }
  }
}
