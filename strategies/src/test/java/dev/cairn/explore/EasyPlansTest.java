package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.explore.result.Status;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Small problems that {@code auto} must not miss by spending its budget in the wrong search. */
class EasyPlansTest {
  private static final Path FOLDER =
      Examples.ROOT.resolve("strategies/src/test/resources/dev/cairn/explore/easy");

  @Test
  void relievesAHostThatNoSingleMoveRelieves() {
    Result result =
        Examples.of(FOLDER.resolve("overloaded-host/p.cairn"), "model.xmi")
            .explore(explorer -> explorer);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().length()).isEqualTo(10);
  }

  @Test
  void leavesEnoughStatesForGreedy() {
    Result result =
        Examples.of(FOLDER.resolve("many-entries/p.cairn"), "empty.xmi")
            .explore(explorer -> explorer.maxStates(30_000).first(true));
    assertThat(result.best().orElseThrow().length()).isEqualTo(29);
  }

  @Test
  void exhaustsEightStatesEvenIfMostOfTheTimeIsGone() {
    AtomicBoolean hasPaused = new AtomicBoolean();
    Result result =
        Examples.of(FOLDER.resolve("eight-states/p.cairn"), "m.xmi")
            .explore(
                explorer ->
                    explorer
                        .timeout(Duration.ofSeconds(8))
                        .cancelWhen(
                            () -> {
                              if (!hasPaused.getAndSet(true)) {
                                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                              }
                              return false;
                            }));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
  }
}
