package dev.cairn.cli.command;

import dev.cairn.explore.Algorithm;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what is expected when one is wrong. */
final class Converters {
  private Converters() {}

  /** A whole number from 0. */
  static final class NonNegative implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, 0, Integer.MAX_VALUE);
    }
  }

  /** A whole number from 0 that may be very large. */
  static final class NonNegativeLong implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return whole(text, 0, Long.MAX_VALUE);
    }
  }

  /** A whole number from 1. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, 1, Integer.MAX_VALUE);
    }
  }

  /** A number of threads, each of which gets a copy of the model. */
  static final class Threads implements ITypeConverter<Integer> {
    private static final int MOST = 1024;

    @Override
    public Integer convert(String text) {
      return (int) whole(text, 1, MOST);
    }
  }

  /** A whole number from 1 that may be very large. */
  static final class PositiveLong implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return whole(text, 1, Long.MAX_VALUE);
    }
  }

  /** A finite number above 0. */
  static final class PositiveReal implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : 0;
      if (value == 0 || Double.isInfinite(value)) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is not a number above 0; write one without a unit, such as 500, 0.5 or 1e6");
      }
      return value;
    }
  }

  /** A time such as 500ms, 1.5s or 1h30m. A bare number is seconds. */
  static final class Time implements ITypeConverter<Duration> {
    private static final String NUMBER = "\\d+(?:\\.\\d+)?";
    private static final Pattern PART = Pattern.compile("\\G(" + NUMBER + ") ?(ms|s|min|m|h) ?");

    @Override
    public Duration convert(String text) {
      String time = text.matches(NUMBER) ? text + "s" : text;
      Matcher part = PART.matcher(time);
      double nanos = 0;
      while (part.find()) {
        nanos += Double.parseDouble(part.group(1)) * nanosIn(part.group(2));
        if (part.end() == time.length()) {
          return Duration.ofNanos(Math.round(nanos));
        }
      }
      throw new TypeConversionException(
          "'" + text + "' is not a time; write, for example, 500ms, 30s, 2m or 1h");
    }

    private static double nanosIn(String unit) {
      return switch (unit) {
        case "ms" -> 1e6;
        case "s" -> 1e9;
        case "h" -> 3600e9;
        default -> 60e9;
      };
    }
  }

  /** The name of a strategy. */
  static final class Strategy implements ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String text) {
      List<String> names = Stream.of(Algorithm.values()).map(Algorithm::toString).toList();
      int index = names.indexOf(text.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new TypeConversionException(
            "there is no strategy '" + text + "'; choose from " + String.join(", ", names));
      }
      return Algorithm.values()[index];
    }
  }

  private static long whole(String text, long least, long most) {
    BigInteger value = text.matches("\\d+") ? new BigInteger(text) : null;
    if (value == null || value.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number of at least " + least);
    }
    if (value.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new TypeConversionException("'" + text + "' is too large; the most is " + most);
    }
    return value.longValue();
  }
}
