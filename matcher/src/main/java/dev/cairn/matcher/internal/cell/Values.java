package dev.cairn.matcher.internal.cell;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Date;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Java values and cells. What does not fit in a cell is interned under a hash of
 * its content, so cells and their order are the same in every engine and every JVM.
 */
public final class Values {
  private static final int UNUSED_BITS = Long.SIZE - Cells.PAYLOAD_BITS;

  private record Interned(Object value, long digest) {}

  /** Arrays are equal by their content. */
  private static final class ArrayKey {
    private final Object[] holder;

    ArrayKey(Object array) {
      holder = new Object[] {array};
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ArrayKey key && Arrays.deepEquals(holder, key.holder);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(holder);
    }
  }

  private final ObjectIds ids;
  private final Object2LongOpenHashMap<Object> cells = new Object2LongOpenHashMap<>();
  private final Long2ObjectOpenHashMap<Interned> interned = new Long2ObjectOpenHashMap<>();

  public Values(ObjectIds ids) {
    this.ids = ids;
    cells.defaultReturnValue(Cells.NONE);
  }

  /** Encodes null as {@link Cells#NONE}, and gives an id to a model object that has none. */
  public long encode(@Nullable Object value) {
    // The literals of a dynamic enum are EObjects too, yet they are data.
    return value instanceof EObject object && !(value instanceof Enumerator)
        ? ids.acquire(object)
        : encodeData(value);
  }

  /** Encodes the value of an attribute. */
  public long encodeData(@Nullable Object value) {
    if (value == null) {
      return Cells.NONE;
    } else if (value instanceof Integer number) {
      return Cells.ofInt(number);
    } else if (value instanceof Boolean flag) {
      return Cells.ofBoolean(flag);
    } else if (value instanceof Double number) {
      return Cells.ofDouble(number);
    } else if (value instanceof Long number) {
      return ofLong(number);
    } else if (value instanceof Float number) {
      return Cells.ofFloat(number);
    }
    return intern(value);
  }

  public @Nullable Object decode(long cell) {
    return switch (Cells.tag(cell)) {
      case Cells.OBJECT -> ids.object((int) cell);
      case Cells.INT -> Integer.valueOf(Cells.toInt(cell));
      case Cells.LONG -> Long.valueOf(toLong(cell));
      case Cells.BOOLEAN -> Boolean.valueOf(cell == Cells.TRUE);
      case Cells.FLOAT -> Float.valueOf(Cells.toFloat(cell));
      case Cells.INTERNED -> interned.get(cell).value();
      case Cells.NULL -> null;
      default -> Double.valueOf(Cells.toDouble(cell));
    };
  }

  public long ofLong(long value) {
    return value << UNUSED_BITS >> UNUSED_BITS == value
        ? (long) Cells.LONG << Cells.PAYLOAD_BITS | (value & Cells.PAYLOAD)
        : intern(value);
  }

  /** Reads any number as a long. */
  public long toLong(long cell) {
    return switch (Cells.tag(cell)) {
      case Cells.INT -> Cells.toInt(cell);
      case Cells.LONG -> cell << UNUSED_BITS >> UNUSED_BITS;
      default -> number(cell).longValue();
    };
  }

  /** Reads any number as a double. */
  public double toDouble(long cell) {
    return switch (Cells.tag(cell)) {
      case Cells.INT -> Cells.toInt(cell);
      case Cells.DOUBLE -> Cells.toDouble(cell);
      case Cells.LONG -> (double) toLong(cell);
      default -> number(cell).doubleValue();
    };
  }

  /**
   * Tells whether the cell can be decoded here: an interned one only once its value has been seen.
   */
  public boolean knows(long cell) {
    return Cells.tag(cell) != Cells.INTERNED || interned.containsKey(cell);
  }

  /** Returns 64 more bits of an interned value's hash, and any other cell as it is. */
  public long digest(long cell) {
    return Cells.tag(cell) == Cells.INTERNED ? interned.get(cell).digest() : cell;
  }

  public int internedCount() {
    return interned.size();
  }

  private Number number(long cell) {
    if (decode(cell) instanceof Number number) {
      return number;
    }
    throw new IllegalArgumentException("expected a number but found " + decode(cell));
  }

  private static Object keyOf(Object value) {
    return value.getClass().isArray() ? new ArrayKey(value) : value;
  }

  /** The model's array may be edited later. */
  private static Object copyOf(Object array) {
    Object copy = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
    System.arraycopy(array, 0, copy, 0, Array.getLength(array));
    return copy;
  }

  private long intern(Object value) {
    long cell = cells.getLong(keyOf(value));
    if (cell == Cells.NONE) {
      String content = contentOf(value);
      long hash = Hashing.ofText(content, 1);
      do {
        cell = (long) Cells.INTERNED << Cells.PAYLOAD_BITS | (hash++ & Cells.PAYLOAD);
      } while (interned.containsKey(cell));
      Object kept = value.getClass().isArray() ? copyOf(value) : value;
      cells.put(keyOf(kept), cell);
      interned.put(cell, new Interned(kept, Hashing.ofText(content, 2)));
    }
    return cell;
  }

  @SuppressWarnings(
      "JavaUtilDate") // EDate is a java.util.Date, whose text depends on the time zone.
  private static String contentOf(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof EEnumLiteral literal && literal.getEEnum() != null) {
      return '\0' + literal.getEEnum().getName() + ':' + literal.getName();
    } else if (value instanceof Date date) {
      return "\0Date:" + date.getTime();
    } else if (value.getClass().isArray()) {
      return '\0' + value.getClass().getSimpleName() + Arrays.deepToString(new Object[] {value});
    }
    return '\0' + value.getClass().getSimpleName() + ':' + value;
  }
}
