package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.index.FeatureFacts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out which single-valued attributes an action reads or writes. */
public final class AttributeUses {
  private @Nullable List<AttributeSlot> used;

  /** Runs the action, and returns a slot for each use. */
  public List<AttributeSlot> during(Runnable action) {
    List<AttributeSlot> slots = new ArrayList<>();
    used = slots;
    try {
      action.run();
    } finally {
      used = null;
    }
    return slots;
  }

  void note(FeatureFacts facts, int object) {
    if (used != null) {
      used.add(new AttributeSlot(facts, object));
    }
  }
}
