package dev.cairn.matcher.internal.live;

import java.util.List;

/** Hears of a row, as Java values, that came or went. */
public interface RowListener {
  void changed(List<Object> row, boolean appeared);
}
