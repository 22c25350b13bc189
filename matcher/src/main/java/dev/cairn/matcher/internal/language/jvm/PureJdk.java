package dev.cairn.matcher.internal.language.jvm;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;

/**
 * The JDK methods that any file may call. Each depends on its arguments alone: not on the locale,
 * system properties, time, chance or identity.
 */
final class PureJdk {
  private static final String MATH =
      "abs absExact acos addExact asin atan atan2 cbrt ceil copySign cos cosh decrementExact exp"
          + " expm1 floor floorDiv floorMod fma hypot IEEEremainder incrementExact log log10 log1p"
          + " max min multiplyExact negateExact nextAfter nextDown nextUp pow rint round scalb"
          + " signum sin sinh sqrt subtractExact tan tanh toDegrees toIntExact toRadians ulp";
  private static final String VALUE = " compare compareTo equals hashCode toString valueOf";
  private static final String NUMBER =
      " byteValue doubleValue floatValue intValue longValue shortValue";
  private static final String WHOLE =
      "bitCount decode highestOneBit lowestOneBit max min numberOfLeadingZeros"
          + " numberOfTrailingZeros parseByte parseInt parseLong parseShort reverse rotateLeft"
          + " rotateRight signum sum toBinaryString toHexString toOctalString"
          + VALUE
          + NUMBER;
  private static final String FLOATING =
      "isFinite isInfinite isNaN max min parseDouble parseFloat sum" + VALUE + NUMBER;
  private static final String BIG =
      "abs add and bitCount bitLength divide gcd intValueExact longValueExact max min mod modPow"
          + " movePointLeft movePointRight multiply negate not or pow precision remainder scale"
          + " setScale shiftLeft shiftRight signum sqrt stripTrailingZeros subtract testBit"
          + " toBigInteger toPlainString xor"
          + VALUE
          + NUMBER;
  private static final String TEXT =
      "charAt codePointAt compareToIgnoreCase concat contains contentEquals endsWith"
          + " equalsIgnoreCase indexOf isBlank isEmpty join lastIndexOf length matches"
          + " regionMatches repeat replace replaceAll replaceFirst split startsWith strip"
          + " stripLeading stripTrailing subSequence substring toCharArray trim"
          + VALUE;
  private static final String LETTER =
      "charValue digit forDigit getNumericValue isAlphabetic isDigit isJavaIdentifierPart"
          + " isJavaIdentifierStart isLetter isLetterOrDigit isLowerCase isSpaceChar isUpperCase"
          + " isWhitespace toLowerCase toUpperCase"
          + VALUE;
  private static final String COLLECTION =
      "contains containsAll equals get indexOf isEmpty lastIndexOf size";

  private static final Map<Class<?>, String> METHODS =
      Map.ofEntries(
          Map.entry(Math.class, MATH),
          Map.entry(StrictMath.class, MATH),
          Map.entry(Byte.class, WHOLE),
          Map.entry(Short.class, WHOLE),
          Map.entry(Integer.class, WHOLE),
          Map.entry(Long.class, WHOLE),
          Map.entry(Float.class, FLOATING),
          Map.entry(Double.class, FLOATING),
          Map.entry(BigInteger.class, BIG),
          Map.entry(BigDecimal.class, BIG),
          Map.entry(RoundingMode.class, "valueOf"),
          Map.entry(Number.class, NUMBER),
          Map.entry(
              Boolean.class, "booleanValue logicalAnd logicalOr logicalXor parseBoolean" + VALUE),
          Map.entry(Character.class, LETTER),
          Map.entry(String.class, TEXT),
          Map.entry(CharSequence.class, "charAt isEmpty length subSequence toString"),
          Map.entry(Comparable.class, "compareTo"),
          Map.entry(Object.class, "equals toString"),
          Map.entry(Objects.class, "equals isNull nonNull toString"),
          Map.entry(Enum.class, "compareTo equals name ordinal toString"),
          Map.entry(Enumerator.class, "getLiteral getName getValue"),
          Map.entry(Date.class, "after before compareTo equals getTime"),
          Map.entry(java.util.regex.Pattern.class, "matches quote"),
          Map.entry(Arrays.class, "asList"),
          Map.entry(Collection.class, COLLECTION),
          Map.entry(List.class, COLLECTION + " of"),
          Map.entry(Set.class, COLLECTION),
          Map.entry(Map.class, "containsKey containsValue get isEmpty keySet size"));

  /** Guava is on the class path of every VIATRA project, but need not be on this one. */
  private static final Map<String, String> GUAVA =
      Map.of(
          "com.google.common.base.CharMatcher",
          "and any anyOf ascii breakingWhitespace collapseFrom countIn indexIn inRange is isNot"
              + " lastIndexIn matches matchesAllOf matchesAnyOf matchesNoneOf negate none noneOf or"
              + " removeFrom replaceFrom retainFrom trimFrom trimLeadingFrom trimTrailingFrom whitespace",
          "com.google.common.base.Strings",
          "commonPrefix commonSuffix emptyToNull isNullOrEmpty nullToEmpty");

  private PureJdk() {}

  static boolean allows(Method method) {
    Class<?> owner = method.getDeclaringClass();
    String names = METHODS.getOrDefault(owner, GUAVA.get(owner.getName()));
    return names != null && (" " + names + " ").contains(" " + method.getName() + " ");
  }

  static boolean hasConstants(Class<?> owner) {
    return METHODS.containsKey(owner);
  }
}
