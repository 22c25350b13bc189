package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static final String LINKS =
      """
      rule link(a: Node, b: Node) { a != b; neg Node.next(a, b); } then { a.next += b; }
      rule unlink(a: Node, b: Node) { Node.next(a, b); } then { a.next -= b; }
      pattern busy(a: Node) { Node.next(a, _); }
      constraint acyclic: neg Node.next+(a, a);
      maximize links: count Node.next(_, _);
      """;

  @Test
  void provesTheOptimumOfASmallSpace() {
    Result result = Examples.graph(4, LINKS).explore(explorer -> explorer);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().objectives()).containsEntry("links", 6.0);
  }

  @Test
  void annealsOneObjectiveInALargeSpace() {
    Result result = Examples.graph(8, LINKS).explore(explorer -> explorer.maxStates(20_000));
    assertThat(result.strategy()).isEqualTo("anneal");
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.best().orElseThrow().objectives()).containsEntry("links", 28.0);
    assertThat(result.best().orElseThrow().length()).isEqualTo(28);
  }

  @Test
  void holdsAPlanBeforeTheExactSearchHasOne() {
    AtomicInteger asked = new AtomicInteger();
    Result result =
        Examples.graph(8, LINKS + "goal many: count Node.next(_, _) >= 20;")
            .explore(explorer -> explorer.cancelWhen(() -> asked.incrementAndGet() > 2000));

    assertThat(result.stoppedBy()).contains(StopReason.INTERRUPT);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
  }

  @Test
  void evolvesAFrontInALargeSpace() {
    Result result =
        Examples.graph(8, LINKS + "minimize sources: count find busy(_);")
            .explore(explorer -> explorer.maxStates(20_000));
    assertThat(result.strategy()).isEqualTo("nsga2");
    assertThat(result.solutions()).hasSizeBetween(5, 8);
  }
}
