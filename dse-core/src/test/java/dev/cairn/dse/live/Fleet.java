package dev.cairn.dse.live;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.matcher.Patterns;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A small model of vans, with a metamodel of its own. */
public final class Fleet {
  public final EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
  public final EClass vanClass = addClass("Van");
  public final EAttribute name = addAttribute("name", EcorePackage.Literals.ESTRING);
  public final EAttribute load = addAttribute("load", EcorePackage.Literals.EINT);
  public final EReference tows = addReference(vanClass, "tows");
  public final EReference vans = addReference(addClass("Depot"), "vans");
  public final EObject depot;

  public Fleet() {
    metamodel.setName("fleet");
    metamodel.setNsURI("urn:fleet");
    vans.setContainment(true);
    vans.setUpperBound(-1);
    depot = EcoreUtil.create(vans.getEContainingClass());
  }

  public EObject add(String vanName, int vanLoad) {
    EObject van = EcoreUtil.create(vanClass);
    van.eSet(name, vanName);
    van.eSet(load, vanLoad);
    vans().add(van);
    return van;
  }

  @SuppressWarnings("unchecked") // A reference holds EObjects.
  public List<EObject> vans() {
    return (List<EObject>) depot.eGet(vans);
  }

  public List<Object> loads() {
    return vans().stream().map(van -> van.eGet(load)).toList();
  }

  public Patterns patterns(String text) {
    return Patterns.parse(text, metamodel);
  }

  public Problem problem(String text) {
    return Problem.loader().metamodels(metamodel).parse(text);
  }

  public long adapters() {
    return depot.eAdapters().size()
        + vans().stream().mapToLong(van -> van.eAdapters().size()).sum();
  }

  /** Returns an undoable command that sets the van's load. */
  public Command loading(EObject van, int newLoad) {
    return new RecordingCommand(depot, "load", () -> van.eSet(load, newLoad));
  }

  private EClass addClass(String className) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(className);
    metamodel.getEClassifiers().add(type);
    return type;
  }

  private EAttribute addAttribute(String featureName, EDataType type) {
    return addFeature(vanClass, EcoreFactory.eINSTANCE.createEAttribute(), featureName, type);
  }

  private EReference addReference(EClass owner, String featureName) {
    return addFeature(owner, EcoreFactory.eINSTANCE.createEReference(), featureName, vanClass);
  }

  private static <F extends EStructuralFeature> F addFeature(
      EClass owner, F feature, String featureName, EClassifier type) {
    feature.setName(featureName);
    feature.setEType(type);
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }
}
