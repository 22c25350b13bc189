package dev.cairn.matcher.internal.plan;

import java.util.List;

/**
 * A conjunction as a product of independent parts, with a filter. The product is never stored.
 *
 * @param factors the head of each is some of the original head; together they cover it
 * @param filter over the original head
 */
public record Factoring(List<Conjunction> factors, Program filter) {
  /** Returns the body as one factor. */
  public static Factoring whole(Conjunction body) {
    return new Factoring(List.of(body), Program.projection(body.head().size(), List.of()));
  }

  /** Splits the body if its head falls into parts that only filters relate. */
  public static Factoring of(Conjunction body) {
    return new Factorizer(body).split().orElseGet(() -> whole(body));
  }
}
