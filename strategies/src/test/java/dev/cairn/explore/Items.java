package dev.cairn.explore;

import dev.cairn.dse.Problem;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Problems over a root that holds items, each with numbers, a flag and links. */
final class Items {
  private Items() {}

  /** Takes declarations, for a root with so many blank items. */
  static Examples.Case of(int items, String declarations) {
    Problem problem =
        Problem.loader()
            .metamodel(
                Examples.ROOT.resolve(
                    "strategies/src/test/resources/dev/cairn/explore/faults/g.ecore"))
            .parse(declarations);
    EPackage metamodel = problem.internal().compiled().definition().metamodels().get(0);
    EObject root = EcoreUtil.create((EClass) metamodel.getEClassifier("Root"));
    for (int i = 0; i < items; i++) {
      list(root, "items").add(EcoreUtil.create((EClass) metamodel.getEClassifier("N")));
    }
    Resource model = new XMIResourceImpl(URI.createURI("items.xmi"));
    model.getContents().add(root);
    return new Examples.Case(problem, model);
  }

  static List<EObject> in(Examples.Case example) {
    return list(example.model().getContents().get(0), "items");
  }

  @SuppressWarnings("unchecked") // Only asked for references.
  static List<EObject> list(EObject object, String feature) {
    return (List<EObject>) object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }
}
