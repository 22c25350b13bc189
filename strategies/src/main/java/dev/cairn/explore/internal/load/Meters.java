package dev.cairn.explore.internal.load;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the meters of one placement: sums and counts over it, and counters that its moves
 * keep.
 */
final class Meters {
  private final Placement placement;
  private final Space space;
  private final Clauses clauses;

  Meters(Placement placement, Space space) {
    this.placement = placement;
    this.space = space;
    clauses = Clauses.of(space);
  }

  Optional<Meter> of(Atom atom, Clause context) {
    if (Checks.isTotal(atom) && clauses.reads(atom, placement.feature())) {
      return total((Atom.Derive) atom, context);
    }
    return atom instanceof Atom.Scan scan
            && scan.source() instanceof Source.FeatureValues values
            && values.feature() instanceof EAttribute attribute
        ? counter(scan, attribute)
        : Optional.empty();
  }

  private Optional<Meter> total(Atom.Derive atom, Clause context) {
    Question question = (Question) atom.operation();
    Map<Integer, Object> fixed = new TreeMap<>();
    for (int i = 0; i < atom.inputs().size(); i++) {
      if (context.isConstant(atom.inputs().get(i))) {
        fixed.put(question.keyColumns().get(i), context.constants().get(atom.inputs().get(i)));
      }
    }
    List<Clause> ways =
        clauses.of(question.source(), List.copyOf(fixed.keySet()), List.copyOf(fixed.values()));
    List<Placement.Occurrence> reads =
        ways.size() == 1 ? placement.occurrencesIn(ways.get(0), clauses) : List.of();
    if (reads.size() != 1) {
      return Optional.empty();
    }
    Clause rows = ways.get(0);
    Placement.Occurrence read = reads.get(0);
    Clause.Split sides = rows.without(read.atom()).split(read.item(), read.bin());
    Predicate<Integer> isOfBin =
        variable ->
            !rows.isConstant(variable)
                && (variable == read.bin() || sides.second().mentions(variable));
    int amount = question.column() < 0 ? Atom.UNUSED : rows.head().get(question.column());
    Type type =
        question.column() < 0 ? Type.INT : question.source().columnTypes().get(question.column());
    // Equal rows count once, so each must name its item.
    if (!rows.head().contains(read.item())
        || !sides.both().atoms().isEmpty()
        || (amount != Atom.UNUSED && isOfBin.test(amount))
        || !Comparison.isPlainNumber(type)) {
      return Optional.empty();
    }
    // For items and for bins: the keys as the context and as the rows name them.
    List<List<Integer>> outer = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Integer>> inner = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < atom.inputs().size(); i++) {
      int variable = rows.head().get(question.keyColumns().get(i));
      if (!context.isConstant(atom.inputs().get(i))) {
        outer.get(isOfBin.test(variable) ? 1 : 0).add(atom.inputs().get(i));
        inner.get(isOfBin.test(variable) ? 1 : 0).add(variable);
      }
    }
    Side items =
        new Side(
            sides.first(),
            placement.itemClass(),
            read.item(),
            inner.get(0),
            rows.head().stream().filter(isOfBin.negate()).toList());
    Side bins =
        new Side(
            sides.second(),
            placement.binClass(),
            read.bin(),
            inner.get(1),
            rows.head().stream().filter(isOfBin).toList());
    boolean isConstant =
        read.atom() instanceof Atom.Scan && clauses.isConstant(rows.without(read.atom()));
    return Optional.of(
        new Meter(
            atom,
            atom.result(),
            type,
            1,
            outer.get(0),
            outer.get(1),
            isConstant,
            new TotalReader(items, bins, amount)));
  }

  /** The part of the summed rows that an item or a bin decides. */
  private record Side(
      Clause atoms, Source.Instances type, int object, List<Integer> keys, List<Integer> columns) {
    /** Each match has the object, the keys and then the columns. */
    List<long[]> matches(Clauses clauses) {
      List<Integer> wanted =
          Stream.of(List.of(object), keys, columns).flatMap(List::stream).toList();
      return clauses
          .search(atoms.plus(new Atom.Scan(type, List.of(object))), List.of(), wanted)
          .matches();
    }

    LongList keysIn(long[] match) {
      return keys.isEmpty()
          ? LongList.of()
          : LongList.of(Arrays.copyOfRange(match, 1, 1 + keys.size()));
    }
  }

  private final class TotalReader implements Meter.Reader {
    private final Side items;
    private final Side bins;
    private final int amount;

    TotalReader(Side items, Side bins, int amount) {
      this.items = items;
      this.bins = bins;
      this.amount = amount;
    }

    @Override
    public void shares(Layout layout, Meter.ShareConsumer consumer) {
      int place = 1 + items.keys().size() + items.columns().indexOf(amount);
      for (long[] match : items.matches(clauses)) {
        consumer.accept(
            layout.itemOf(match[0]),
            items.keysIn(match),
            amount == Atom.UNUSED ? Cells.ofInt(1) : match[place]);
      }
    }

    @Override
    public @Nullable LongList[] groups(Layout layout) {
      @Nullable LongList[] groups = new LongList[layout.bins()];
      long previous = Cells.NONE;
      for (long[] match : bins.matches(clauses)) {
        groups[layout.binOf(match[0])] = match[0] == previous ? null : bins.keysIn(match);
        previous = match[0];
      }
      return groups;
    }
  }

  private Optional<Meter> counter(Atom.Scan scan, EAttribute attribute) {
    for (Placement.Move move : placement.moves()) {
      for (Statement statement :
          Actions.statements(space.problem().rules().get(move.rule())).toList()) {
        if (statement instanceof Statement.Assign assign
            && assign.feature() == attribute
            && assign.object() instanceof Expr.Slot owner
            && owner.index() == move.bin()
            && assign.value() instanceof Expr.Binary sum
            && (sum.operator() == Expr.BinaryOperator.ADD
                || sum.operator() == Expr.BinaryOperator.SUBTRACT)
            && Comparison.isPlainNumber(sum.type())
            && sum.left().equals(new Expr.FeatureRead(owner, attribute))
            && List.of(move.item()).containsAll(Checks.variablesOf(sum.right()))) {
          return Optional.of(
              new Meter(
                  scan,
                  scan.variables().get(1),
                  sum.type(),
                  sum.operator() == Expr.BinaryOperator.ADD ? 1 : -1,
                  List.of(),
                  scan.variables().subList(0, 1),
                  false,
                  new CounterReader(attribute, move.item(), clauses.compile(sum.right()))));
        }
      }
    }
    return Optional.empty();
  }

  private final class CounterReader implements Meter.Reader {
    private final FeatureFacts counters;
    private final int parameter;
    private final Evaluator amount;

    CounterReader(EAttribute attribute, int parameter, Evaluator amount) {
      counters = space.workspace().store().feature(attribute);
      this.parameter = parameter;
      this.amount = amount;
    }

    @Override
    public void shares(Layout layout, Meter.ShareConsumer consumer) {
      long[] frame = new long[parameter + 1];
      for (int item = 0; item < layout.items(); item++) {
        frame[parameter] = layout.cellOfItem(item);
        long share = amount.evaluate(frame);
        if (share != Cells.NONE) {
          consumer.accept(item, LongList.of(), share);
        }
      }
    }

    @Override
    public @Nullable LongList[] groups(Layout layout) {
      return IntStream.range(0, layout.bins())
          .mapToObj(bin -> LongList.of(layout.cellOfBin(bin)))
          .toArray(LongList[]::new);
    }

    @Override
    public OptionalDouble level(LongList group) {
      long value = counters.valueOf((int) group.getLong(0));
      return value == Cells.NONE
          ? OptionalDouble.empty()
          : OptionalDouble.of(space.network().values().toDouble(value));
    }
  }
}
