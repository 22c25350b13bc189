package dev.cairn.explore.internal.guidance;

import dev.cairn.explore.guide.CutOff;
import dev.cairn.explore.guide.Selection;
import org.jspecify.annotations.Nullable;

/** What the user adds to the built-in guidance. */
public record Criteria(@Nullable CutOff cutOff, @Nullable Selection selection) {
  public static final Criteria NONE = new Criteria(null, null);
}
