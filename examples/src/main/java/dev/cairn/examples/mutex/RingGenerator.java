package dev.cairn.examples.mutex;

import dev.cairn.examples.dynamic.ByName;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** Makes rings of idle processes. */
public final class RingGenerator {
  private RingGenerator() {}

  /** Returns a ring of so many processes, with no resource. */
  public static EObject generate(EPackage metamodel, int size) {
    EObject ring = ByName.create(metamodel, "Ring");
    List<EObject> processes =
        Stream.generate(() -> ByName.add(ring, "processes", "Process")).limit(size).toList();
    for (int i = 0; i < size; i++) {
      ByName.set(processes.get(i), "next", processes.get((i + 1) % size));
    }
    return ring;
  }
}
