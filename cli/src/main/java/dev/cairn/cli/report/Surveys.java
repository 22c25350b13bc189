package dev.cairn.cli.report;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures the plans of a report, for as long as the room and the time last. */
final class Surveys {
  /** Plans times objects, and steps. They bound the size of the file. */
  private static final long ROOM = 150_000;

  private final Supplier<Function<List<Step>, Json>> opener;
  private final int objects;
  private final BooleanSupplier isLate;
  private @Nullable Function<List<Step>, Json> survey;
  private long room = ROOM;

  Surveys(Supplier<Function<List<Step>, Json>> opener, int objects, BooleanSupplier isLate) {
    this.opener = opener;
    this.objects = objects;
    this.isLate = isLate;
  }

  /** Returns null if the plan is not measured. */
  @Nullable Json of(List<Step> steps) {
    room -= objects + steps.size();
    if (room < 0 || isLate.getAsBoolean()) {
      return null;
    }
    Json data = Stoppable.get(isLate, () -> opened().apply(steps)).orElse(null);
    room = data == null ? -1 : room;
    return data;
  }

  private Function<List<Step>, Json> opened() {
    survey = survey == null ? opener.get() : survey;
    return survey;
  }
}
