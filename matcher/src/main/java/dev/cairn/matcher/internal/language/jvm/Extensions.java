package dev.cairn.matcher.internal.language.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The methods that every file has as static extensions: the common ones of Xbase's library, and
 * stand-ins for JDK methods that would depend on the default locale.
 */
public final class Extensions {
  private Extensions() {}

  public static String toUpperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String toLowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Only called by reflection.
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  public static String formatted(String format, Object... arguments) {
    return format(format, arguments);
  }

  public static boolean isNullOrEmpty(@Nullable String text) {
    return text == null || text.isEmpty();
  }

  public static String toFirstUpper(String text) {
    return text.isEmpty() ? text : toUpperCase(text.substring(0, 1)) + text.substring(1);
  }

  public static String toFirstLower(String text) {
    return text.isEmpty() ? text : toLowerCase(text.substring(0, 1)) + text.substring(1);
  }

  public static int bitwiseAnd(int a, int b) {
    return a & b;
  }

  public static int bitwiseOr(int a, int b) {
    return a | b;
  }

  public static int bitwiseXor(int a, int b) {
    return a ^ b;
  }

  public static long bitwiseAnd(long a, long b) {
    return a & b;
  }

  public static long bitwiseOr(long a, long b) {
    return a | b;
  }

  public static long bitwiseXor(long a, long b) {
    return a ^ b;
  }

  public static int bitwiseNot(int a) {
    return ~a;
  }

  public static long bitwiseNot(long a) {
    return ~a;
  }

  public static boolean xor(boolean a, boolean b) {
    return a ^ b;
  }

  public static int length(Iterable<?> elements) {
    return toList(elements).size();
  }

  public static <T> @Nullable T head(Iterable<T> elements) {
    Iterator<T> iterator = elements.iterator();
    return iterator.hasNext() ? iterator.next() : null;
  }

  public static <T> @Nullable T last(Iterable<T> elements) {
    List<T> list = toList(elements);
    return list.isEmpty() ? null : list.get(list.size() - 1);
  }

  public static <T> List<T> toList(Iterable<T> elements) {
    List<T> list = new ArrayList<>();
    elements.forEach(list::add);
    return list;
  }

  public static <T extends Comparable<? super T>> T min(Iterable<T> elements) {
    return Collections.min(toList(elements));
  }

  public static <T extends Comparable<? super T>> T max(Iterable<T> elements) {
    return Collections.max(toList(elements));
  }

  public static <T extends Comparable<? super T>> List<T> sort(Iterable<T> elements) {
    return toList(elements).stream().sorted().toList();
  }

  public static <T> Set<T> toSet(Iterable<T> elements) {
    return new LinkedHashSet<>(toList(elements));
  }

  public static String join(Iterable<?> elements, CharSequence separator) {
    return toList(elements).stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}
