package dev.cairn.examples.sierpinski;

import dev.cairn.examples.dynamic.ByName;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/**
 * Makes a generation with no rule: its triangles hang from the odd entries of Pascal's triangle.
 */
public final class GasketGenerator {
  private record Point(int row, int column) {}

  private GasketGenerator() {}

  /** Returns the gasket, with its apex as the first vertex. Generation 0 is one triangle. */
  public static EObject generate(EPackage metamodel, int generation) {
    EObject gasket = ByName.create(metamodel, "Gasket");
    Map<Point, EObject> vertices = new HashMap<>();
    Function<Point, EObject> vertexAt =
        point ->
            vertices.computeIfAbsent(point, unused -> ByName.add(gasket, "vertices", "Vertex"));
    for (int row = 0; row < 1 << generation; row++) {
      for (int column = 0; column <= row; column++) {
        // By Lucas's theorem, this is when the binomial coefficient is odd.
        if ((row & column) == column) {
          EObject top = vertexAt.apply(new Point(row, column));
          EObject left = vertexAt.apply(new Point(row + 1, column));
          EObject right = vertexAt.apply(new Point(row + 1, column + 1));
          ByName.set(top, "generation", generation);
          ByName.set(top, "left", left);
          ByName.set(top, "right", right);
          ByName.set(left, "across", right);
        }
      }
    }
    return gasket;
  }
}
