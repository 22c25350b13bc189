package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.index.FeatureFacts;

/** One attribute of one object. */
public record AttributeSlot(FeatureFacts facts, int object) {
  public long value() {
    return facts.valueOf(object);
  }
}
