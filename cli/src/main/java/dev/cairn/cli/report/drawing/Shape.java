package dev.cairn.cli.report.drawing;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** All that a layout depends on. The ends of the links are positions in {@code types}. */
record Shape(List<EClass> types, List<Link> links) {
  /** Estimates the work of laying it out. */
  int work() {
    return types.size() + links.size();
  }
}
