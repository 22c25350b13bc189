package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.SingleValues;

/** Edits an attribute in the fact store. */
final class AttributeFacts implements FeatureEditor {
  private final FeatureFacts facts;
  private final AttributeUses uses;
  private final boolean unique;
  private final long defaultValue;
  private final long valueForNull;

  AttributeFacts(FeatureFacts facts, Values values, AttributeUses uses) {
    this.uses = uses;
    this.facts = facts;
    unique = facts.feature().isUnique();
    defaultValue =
        facts.feature().isMany()
            ? Cells.NONE
            : values.encodeData(facts.feature().getDefaultValue());
    // EMF takes null for the default if the type has one of its own, as an enum does.
    valueForNull = facts.feature().getEType().getDefaultValue() == null ? Cells.NONE : defaultValue;
  }

  @Override
  public long get(int object) {
    uses.note(facts, object);
    return facts.valueOf(object);
  }

  @Override
  public void set(int object, long value) {
    uses.note(facts, object);
    ((SingleValues) facts).set(object, value == Cells.NONE ? valueForNull : value);
  }

  @Override
  public void add(int object, long value) {
    if (!unique || facts.copies(object, value) == 0) {
      facts.add(object, value);
    }
  }

  @Override
  public void remove(int object, long value) {
    if (facts.copies(object, value) > 0) {
      facts.remove(object, value);
    }
  }

  @Override
  public void unset(int object) {
    if (facts instanceof SingleValues single) {
      uses.note(facts, object);
      single.set(object, defaultValue);
    } else {
      Containment.clear(facts, object);
    }
  }

  boolean hasDefault() {
    return defaultValue != Cells.NONE;
  }
}
