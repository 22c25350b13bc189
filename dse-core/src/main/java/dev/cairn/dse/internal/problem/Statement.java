package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One step of a declared action. Values already have the type of the feature that takes them. */
public sealed interface Statement {
  Position position();

  /** Takes statements apart. A new kind of statement gets a method, so no reader passes it over. */
  interface Visitor {
    void let(Let let);

    void create(Create create);

    void write(Write write);

    void delete(Delete delete);

    void choose(If choice);

    void loop(For loop);
  }

  void accept(Visitor visitor);

  /** Returns the sources whose rows this statement itself goes through. */
  default List<Source> sources() {
    return List.of();
  }

  /** Returns the statements and all those nested in them. */
  static Stream<Statement> walk(List<Statement> statements) {
    return statements.stream()
        .flatMap(statement -> Stream.concat(Stream.of(statement), walk(statement.nested())));
  }

  /** Returns the statements directly inside this one. */
  default List<Statement> nested() {
    return List.of();
  }

  /** Returns the expressions that this statement itself evaluates. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** Changes a feature of an object. */
  sealed interface Write extends Statement {
    Expr object();

    EStructuralFeature feature();

    @Override
    default void accept(Visitor visitor) {
      visitor.write(this);
    }
  }

  record Let(int slot, Expr value, Position position) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.let(this);
    }

    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }
  }

  record Create(int slot, EClass type, Position position) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.create(this);
    }
  }

  /** Sets a single-valued feature, perhaps to null. Arithmetic with {@code +=} becomes this too. */
  record Assign(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Write {
    @Override
    public List<Expr> expressions() {
      return List.of(object, value);
    }
  }

  /** Appends to a many-valued feature. */
  record Add(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Write {
    @Override
    public List<Expr> expressions() {
      return List.of(object, value);
    }
  }

  /** Removes one copy, if there is one, from a many-valued feature. */
  record Remove(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Write {
    @Override
    public List<Expr> expressions() {
      return List.of(object, value);
    }
  }

  record Unset(Expr object, EStructuralFeature feature, Position position) implements Write {
    @Override
    public List<Expr> expressions() {
      return List.of(object);
    }
  }

  record Delete(Expr object, Position position) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.delete(this);
    }

    @Override
    public List<Expr> expressions() {
      return List.of(object);
    }
  }

  record If(Expr condition, List<Statement> whenTrue, List<Statement> whenFalse, Position position)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.choose(this);
    }

    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Statement> nested() {
      return Stream.concat(whenTrue.stream(), whenFalse.stream()).toList();
    }
  }

  /**
   * Runs the body once for each row that has the key in the key columns.
   *
   * @param keyColumns ascending
   * @param slots for each column, the slot that takes its value, or -1
   */
  record For(
      Source source,
      List<Integer> keyColumns,
      List<Expr> key,
      List<Integer> slots,
      List<Statement> body,
      Position position)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.loop(this);
    }

    @Override
    public List<Source> sources() {
      return List.of(source);
    }

    @Override
    public List<Expr> expressions() {
      return key;
    }

    @Override
    public List<Statement> nested() {
      return body;
    }
  }
}
