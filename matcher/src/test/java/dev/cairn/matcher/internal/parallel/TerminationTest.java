package dev.cairn.matcher.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The protocol step by step, at the moments when every queue is empty and yet work remains. */
class TerminationTest {
  private static final long NONE = Termination.NO_CRITERION;

  private final Termination termination = new Termination(2);
  private final Mailbox<String> first = new Mailbox<>();
  private final Mailbox<String> second = new Mailbox<>();

  @Test
  void aMessageCountsUntilItsConsequencesAreReported() {
    assertThat(termination.isReached()).isTrue();
    termination.expect(0, first.post("edit"));
    first.takeAll();
    assertThat(termination.isReached()).as("taken, but not dealt with").isFalse();

    long[] criteria = {NONE, second.post("matches")};
    second.takeAll();
    termination.report(0, first.tickIfEmpty().orElseThrow(), criteria);
    assertThat(termination.isReached()).as("passed on").isFalse();

    termination.report(1, second.tickIfEmpty().orElseThrow(), new long[] {NONE, NONE});
    assertThat(termination.isReached()).isTrue();
  }

  @Test
  void aLateReportOfAnEarlierFixpointDoesNotCount() {
    termination.expect(0, first.post("edit"));
    termination.expect(1, second.post("edit"));
    first.takeAll();
    second.takeAll();
    long earlier = second.tickIfEmpty().orElseThrow();
    long[] criteria = {NONE, second.post("matches")};
    second.takeAll();
    termination.report(0, first.tickIfEmpty().orElseThrow(), criteria);
    termination.report(1, earlier, new long[] {NONE, NONE});
    assertThat(termination.isReached()).as("both have said that they are idle").isFalse();

    termination.report(1, second.tickIfEmpty().orElseThrow(), new long[] {NONE, NONE});
    assertThat(termination.isReached()).isTrue();
  }

  @Test
  void theClockStandsWhileAMessageWaits() {
    first.post("one");
    first.takeAll();
    long clock = first.post("two");
    assertThat(first.tickIfEmpty()).isEmpty();
    assertThat(first.takeAll()).containsExactly("two");
    assertThat(first.tickIfEmpty()).hasValue(clock + 1);
  }
}
