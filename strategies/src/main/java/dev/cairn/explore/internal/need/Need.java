package dev.cairn.explore.internal.need;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * At least one of the changes must happen. With none, the need cannot be met.
 *
 * @param objects those of the match that is in the way, where a remedy is likely to be
 */
public record Need(List<Change> changes, long[] objects) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Need that && changes.equals(that.changes);
  }

  @Override
  public int hashCode() {
    return changes.hashCode();
  }
}
