package dev.cairn.matcher.internal.cell;

/**
 * Packs any value into a long. Two cells are equal exactly when their values are by {@code equals},
 * and arrays by their content. The top 16 bits are a tag; everything above the last tag is a
 * double, shifted clear of the tags.
 */
public final class Cells {
  public static final int OBJECT = 0;
  public static final int INT = 1;

  /** A long that fits in 48 bits; wider ones are interned. */
  public static final int LONG = 2;

  public static final int BOOLEAN = 3;
  public static final int FLOAT = 4;
  public static final int INTERNED = 5;
  public static final int NULL = 6;
  public static final int DOUBLE = 7;

  static final int PAYLOAD_BITS = 48;
  static final long PAYLOAD = (1L << PAYLOAD_BITS) - 1;
  private static final long DOUBLE_OFFSET = (long) DOUBLE << PAYLOAD_BITS;

  /** The frame or key of something that takes none. */
  @SuppressWarnings("MutablePublicArray") // It is empty.
  public static final long[] NO_CELLS = {};

  /** Null: no value. */
  public static final long NONE = (long) NULL << PAYLOAD_BITS;

  public static final long FALSE = (long) BOOLEAN << PAYLOAD_BITS;
  public static final long TRUE = FALSE + 1;

  private Cells() {}

  public static int tag(long cell) {
    return Math.min((int) (cell >>> PAYLOAD_BITS), DOUBLE);
  }

  /** The cell of a model object is its id. */
  public static boolean isObject(long cell) {
    return cell >>> PAYLOAD_BITS == OBJECT;
  }

  /** Flips the sign bit, so that cells sort as their ints do. */
  public static long ofInt(int value) {
    return (long) INT << PAYLOAD_BITS | Integer.toUnsignedLong(value ^ Integer.MIN_VALUE);
  }

  public static int toInt(long cell) {
    return (int) cell ^ Integer.MIN_VALUE;
  }

  public static long ofBoolean(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static long ofFloat(float value) {
    return (long) FLOAT << PAYLOAD_BITS | Integer.toUnsignedLong(Float.floatToIntBits(value));
  }

  public static float toFloat(long cell) {
    return Float.intBitsToFloat((int) cell);
  }

  public static long ofDouble(double value) {
    return Double.doubleToLongBits(value) + DOUBLE_OFFSET;
  }

  public static double toDouble(long cell) {
    return Double.longBitsToDouble(cell - DOUBLE_OFFSET);
  }
}
