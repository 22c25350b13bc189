package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.model.InputNames;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What users call the values in cells: an input object its URI fragment, a created one {@code $N}.
 */
public final class Names {
  private final FactStore store;
  private int inputObjects;
  private final Supplier<InputNames> source;
  private final Int2ObjectMap<String> boundNames = new Int2ObjectOpenHashMap<>();
  private final Map<String, Integer> boundIds = new HashMap<>();
  private final Map<Integer, String> spelledOut = new HashMap<>();
  private @Nullable InputNames inputNames;
  private int createdCount;

  Names(FactStore store, int inputObjects, Supplier<InputNames> source) {
    this.store = store;
    this.inputObjects = inputObjects;
    this.source = source;
  }

  /** Gives the next {@code $N} to a created object. */
  public String nameCreated(int object) {
    String name = "$" + ++createdCount;
    bind(name, object);
    return name;
  }

  /** Forgets the names of created objects, so that the next is {@code $1} again. */
  public void forgetCreated() {
    boundNames.clear();
    boundIds.clear();
    createdCount = 0;
  }

  /** Forgets all names, since the input has changed. */
  void startOver(int newInputObjects) {
    inputObjects = newInputObjects;
    spelledOut.clear();
    forgetCreated();
  }

  /** Gives an object a name, whatever that stood for before. */
  public void bind(String name, int object) {
    boundIds.remove(boundNames.put(object, name), object);
    boundIds.put(name, object);
  }

  /**
   * Returns the id of the object with this name if it is in the model now, or {@link Cells#NONE}.
   */
  public long find(String name) {
    Integer bound = boundIds.get(name);
    EObject input = bound == null ? inputNames().find(name) : null;
    int id =
        input != null
            ? store.ids().find(input)
            : Objects.requireNonNullElse(bound, ObjectIds.ABSENT);
    return store.classOf(id) == null ? Cells.NONE : id;
  }

  /** Returns a value as JSON can hold it: a number, a boolean or a string. */
  public Object plain(long cell) {
    return Cells.isObject(cell) ? nameOf((int) cell) : plainData(store.values().decode(cell));
  }

  /** Like {@link #plain}, for a value that is not an object of the model. */
  public static Object plainData(@Nullable Object value) {
    if (value instanceof Enumerator literal) {
      return literal.getLiteral();
    } else if (value instanceof Date date) {
      return date.toInstant().toString();
    } else if (value instanceof byte[] bytes) {
      return HexFormat.of().withUpperCase().formatHex(bytes);
    }
    boolean finite = value instanceof Number number && Double.isFinite(number.doubleValue());
    return value != null && (finite || value instanceof Boolean) ? value : String.valueOf(value);
  }

  /** Returns, for example, {@code migrate(replica=r1, target=h2)}. */
  public String describe(Source source, long[] cells) {
    StringJoiner text = new StringJoiner(", ", source + "(", ")");
    for (int i = 0; i < cells.length; i++) {
      text.add(label(source, i) + plain(cells[i]));
    }
    return text.toString();
  }

  private static String label(Source source, int column) {
    return source instanceof Pattern pattern
            && !pattern.parameters().get(column).name().equals(Parameter.UNNAMED)
        ? pattern.parameters().get(column).name() + "="
        : "";
  }

  private String nameOf(int object) {
    String name =
        object < inputObjects && !boundNames.containsKey(object)
            ? spelledOut.computeIfAbsent(object, id -> inputNames().nameOf(store.ids().object(id)))
            : boundNames.get(object);
    ClassFacts type = store.classOf(object);
    return name != null
        ? name
        : "new "
            + (type == null ? "object" : type.type().getName())
            + " "
            + (object - inputObjects + 1);
  }

  private InputNames inputNames() {
    if (inputNames == null) {
      inputNames = source.get();
    }
    return inputNames;
  }
}
