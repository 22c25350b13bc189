package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.text.DateFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;

/** Dates in files. EMF reads and writes them in the machine's time zone; here that is UTC. */
final class Dates {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<day>\\d+-\\d\\d?-\\d\\d?)"
              + "(?:[T ](?<minute>\\d\\d?:\\d\\d?)(?::(?<second>\\d\\d?)(?:\\.(?<fraction>\\d+))?)?)?"
              + "(?:Z|(?<hours>[+-]\\d\\d)(?::?(?<minutes>\\d\\d))?)?");

  private static final Set<Class<?>> DYNAMIC_FACTORIES =
      Set.of(EFactoryImpl.class, EcoreHeirFactory.class);

  private Dates() {}

  /** Tells whether EMF itself converts values of the type as dates, and not a generated factory. */
  static boolean isDate(EDataType type) {
    return type == EcorePackage.Literals.EDATE
        || (type.getInstanceClass() == Date.class
            && type.getEPackage() != null
            && DYNAMIC_FACTORIES.contains(type.getEPackage().getEFactoryInstance().getClass()));
  }

  /** Returns the one form of a date in which EMF heeds the zone. */
  static String withZone(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("write a date as 2030-01-31 or 2030-01-31T08:30:00Z");
    }
    String full =
        parts.group("day")
            + "T"
            + requireNonNullElse(parts.group("minute"), "00:00")
            + ":"
            + requireNonNullElse(parts.group("second"), "00")
            + "."
            + (requireNonNullElse(parts.group("fraction"), "") + "000").substring(0, 3)
            + requireNonNullElse(parts.group("hours"), "+00")
            + requireNonNullElse(parts.group("minutes"), "00");
    DateFormat strict = format();
    strict.setLenient(false);
    // ISO 8601 allows 24:00 for the end of a day, and 60 for a leap second.
    String plain = full.replace("T24:00:00.000", "T00:00:00.000").replace(":59:60.", ":59:59.");
    if (strict.parse(plain, new ParsePosition(0)) == null) {
      throw new IllegalArgumentException("there is no such day or time; correct it");
    }
    return full;
  }

  /** Uses EMF's calendar, which is not that of {@code java.time} for old dates. */
  static String toText(Date date) {
    return format().format(date);
  }

  private static DateFormat format() {
    DateFormat format = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSZ", Locale.ROOT);
    format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    return format;
  }
}
