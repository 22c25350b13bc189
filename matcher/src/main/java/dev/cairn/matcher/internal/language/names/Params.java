package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.expression.Numbers;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.limit.ValueSizes;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of the {@code param} declarations. */
public final class Params {
  private record Entry(Expr.Literal value, FileSyntax file, Position position) {}

  private final Map<String, String> settings;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Params(Map<String, String> settings) {
    this.settings = settings;
  }

  /** Adds a param with its default, which a setting replaces. */
  public void define(FileSyntax file, Name name, Expr.Literal byDefault) {
    String setting = settings.get(name.text());
    Expr.Literal value =
        setting == null
            ? byDefault
            : new Expr.Literal(parse(name, setting, byDefault.type()), byDefault.type());
    Entry earlier = entries.put(name.text(), new Entry(value, file, name.position()));
    if (earlier != null) {
      throw new InputException(
          name.position(), "the param '" + name + "' is already declared at " + earlier.position());
    }
  }

  /** Throws if a setting names no param. */
  public void requireSettingsUsed(FileSyntax root) {
    for (String name : settings.keySet()) {
      if (!entries.containsKey(name)) {
        String known =
            entries.isEmpty()
                ? "; none is declared"
                : "; the params are " + String.join(", ", names());
        throw new InputException(
            Position.of(root.name()),
            "there is no param '" + name + "' to set" + Spelling.hint(name, names(), known));
      }
    }
  }

  /** Returns the value of each param, as text. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    entries.forEach((name, entry) -> values.put(name, String.valueOf(entry.value().value())));
    return Collections.unmodifiableMap(values);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  Expr.@Nullable Literal find(String name, FileSyntax from) {
    Entry entry = entries.get(name);
    return entry == null || (from.isVql() && !entry.file().isVql()) ? null : entry.value();
  }

  private static Object parse(Name name, String text, Type type) {
    Object value = type.equals(Type.STRING) ? text : parse(text.strip(), type);
    if (value == null) {
      String wanted =
          type instanceof Type.Enumeration enumeration
              ? "one of " + String.join(", ", EnumLiterals.names(enumeration.eEnum()))
              : Types.describe(type);
      throw new InputException(
          name.position(), "cannot set " + name + " to '" + text + "': it must be " + wanted);
    }
    return value;
  }

  private static @Nullable Object parse(String text, Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return EnumLiterals.find(enumeration.eEnum(), text.substring(text.lastIndexOf(':') + 1));
    } else if (type.equals(Type.BOOLEAN)) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    }
    Class<?> target = Types.javaClass(type);
    try {
      if (target == Double.class || target == Float.class) {
        return Numbers.convert(Double.valueOf(text), target);
      } else if (target == BigDecimal.class) {
        return ValueSizes.checked(new BigDecimal(text));
      }
      BigInteger exact = ValueSizes.checked(new BigInteger(text));
      Object value = Types.isNumeric(type) ? Numbers.convert(exact, target) : null;
      return exact.toString().equals(String.valueOf(value)) ? value : null;
    } catch (NumberFormatException | TooLargeException e) {
      return null;
    }
  }
}
