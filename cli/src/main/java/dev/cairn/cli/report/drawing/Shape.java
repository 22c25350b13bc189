package dev.cairn.cli.report.drawing;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** All that a layout depends on. The ends of the links are positions in {@code types}. */
record Shape(List<EClass> types, List<Link> links) {
  private static final int SIZE_OF_DOUBLE_WORK = 60;

  /** Estimates the work of laying it out, which grows faster than its size. */
  int work() {
    int size = types.size() + links.size();
    return size + size * size / SIZE_OF_DOUBLE_WORK;
  }
}
