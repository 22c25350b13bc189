package dev.cairn.matcher.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage.Literals;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** A dynamic metamodel with every awkward kind of feature. Feature names are unique. */
public final class Zoo {
  public static final EPackage PACKAGE = EcoreFactory.eINSTANCE.createEPackage();
  public static final EEnum MOOD = EcoreFactory.eINSTANCE.createEEnum();
  public static final EClass THING = type("Thing");
  public static final EClass AREA = type("Area", THING);
  public static final EClass ANIMAL = type("Animal", THING);
  public static final EClass BIRD = type("Bird", ANIMAL);
  public static final EClass KEEPER = type("Keeper", THING);
  public static final EClass ENTRY = type("Entry");

  /** The classes that random models are made of, apart from map entries. */
  public static final List<EClass> CONCRETE = List.of(AREA, ANIMAL, BIRD, KEEPER);

  private static final int ONE = 1;
  private static final int MANY = -1;

  static {
    PACKAGE.setName("zoo");
    PACKAGE.setNsPrefix("zoo");
    PACKAGE.setNsURI("urn:cairn:zoo");
    THING.setAbstract(true);
    ENTRY.setInstanceClassName("java.util.Map$Entry");
    MOOD.setName("Mood");
    PACKAGE.getEClassifiers().add(MOOD);
    for (String name : List.of("CALM", "HUNGRY", "WILD")) {
      EEnumLiteral literal = EcoreFactory.eINSTANCE.createEEnumLiteral();
      literal.setName(name);
      literal.setValue(MOOD.getELiterals().size());
      MOOD.getELiterals().add(literal);
    }
    addAttributes();
    addReferences();
    addContainments();
  }

  private Zoo() {}

  public static EStructuralFeature feature(String name) {
    return features().stream()
        .filter(feature -> feature.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns all features, among them the derived attribute {@code label}. */
  public static List<EStructuralFeature> features() {
    return Stream.of(THING, AREA, ANIMAL, BIRD, KEEPER, ENTRY)
        .flatMap(type -> type.getEStructuralFeatures().stream())
        .toList();
  }

  public static EObject create(EClass type) {
    return EcoreUtil.create(type);
  }

  @SuppressWarnings("unchecked") // EMF checks the type of each value.
  public static EList<Object> list(EObject object, String feature) {
    return (EList<Object>) object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  /** Returns an empty set that can load this metamodel's XMI files. */
  public static ResourceSet resourceSet() {
    ResourceSet set = new ResourceSetImpl();
    set.getPackageRegistry().put(PACKAGE.getNsURI(), PACKAGE);
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xmi", new XMIResourceFactoryImpl());
    return set;
  }

  /** Returns two resources with about that many linked objects; the first root is an area. */
  public static ResourceSet randomModel(Random random, int size) {
    ResourceSet set = resourceSet();
    for (String file : List.of("main", "annex")) {
      set.createResource(URI.createURI("memory:/zoo/" + file + ".xmi"))
          .getContents()
          .add(create(AREA));
    }
    RandomEdits edits = new RandomEdits(set, random);
    for (int i = 2; i < size; i++) {
      edits.addChild();
    }
    for (int i = 0; i < 6 * size; i++) {
      edits.editValueOrLink();
    }
    return set;
  }

  private static void addAttributes() {
    attribute(THING, "name", Literals.ESTRING, ONE);
    attribute(THING, "note", Literals.ESTRING, ONE).setDefaultValueLiteral("a");
    attribute(THING, "size", Literals.EINT, ONE);
    attribute(THING, "weight", Literals.EDOUBLE, ONE).setUnsettable(true);
    attribute(THING, "tags", Literals.ESTRING, MANY).setUnique(false);
    attribute(ANIMAL, "mood", MOOD, ONE);
    attribute(ANIMAL, "scores", Literals.EINT, MANY).setUnsettable(true);
    attribute(BIRD, "flies", Literals.EBOOLEAN, ONE);
    attribute(KEEPER, "salary", Literals.ELONG, ONE).setTransient(true);
    attribute(KEEPER, "badge", Literals.ESTRING, ONE).setID(true);
    attribute(ENTRY, "key", Literals.ESTRING, ONE);
    attribute(ENTRY, "value", Literals.EINTEGER_OBJECT, ONE);
    EAttribute label = attribute(THING, "label", Literals.ESTRING, ONE);
    label.setDerived(true);
    label.setTransient(true);
  }

  private static void addReferences() {
    reference(THING, "likes", THING, MANY);
    reference(THING, "favourite", THING, ONE);
    reference(AREA, "star", ANIMAL, ONE).setUnsettable(true);
    reference(AREA, "route", AREA, MANY).setUnsettable(true);
    pair(reference(ANIMAL, "keeper", KEEPER, ONE), reference(KEEPER, "wards", ANIMAL, MANY));
    pair(reference(ANIMAL, "hunts", ANIMAL, MANY), reference(ANIMAL, "huntedBy", ANIMAL, MANY));
    pair(reference(KEEPER, "deputy", KEEPER, ONE), reference(KEEPER, "chief", KEEPER, ONE));
    EReference mate = reference(ANIMAL, "mate", ANIMAL, ONE);
    pair(mate, mate);
    EReference neighbours = reference(AREA, "neighbours", AREA, MANY);
    pair(neighbours, neighbours);
    EReference post = reference(KEEPER, "post", AREA, ONE);
    EReference guards = reference(AREA, "guards", KEEPER, MANY);
    post.setUnsettable(true);
    guards.setUnsettable(true);
    pair(post, guards);
  }

  private static void addContainments() {
    pair(containment(AREA, "areas", AREA, MANY), reference(AREA, "parent", AREA, ONE));
    pair(containment(AREA, "animals", ANIMAL, MANY), reference(ANIMAL, "area", AREA, ONE));
    pair(containment(KEEPER, "pet", BIRD, ONE), reference(BIRD, "owner", KEEPER, ONE));
    containment(AREA, "keepers", KEEPER, MANY).setResolveProxies(false);
    containment(AREA, "mascot", ANIMAL, ONE).setUnsettable(true);
    containment(ANIMAL, "young", ANIMAL, MANY).setUnsettable(true);
    containment(KEEPER, "rations", ENTRY, MANY).setResolveProxies(false);
  }

  private static EClass type(String name, EClass... parents) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    type.getESuperTypes().addAll(List.of(parents));
    PACKAGE.getEClassifiers().add(type);
    return type;
  }

  private static EAttribute attribute(EClass owner, String name, EDataType type, int upper) {
    return declare(EcoreFactory.eINSTANCE.createEAttribute(), owner, name, type, upper);
  }

  private static EReference reference(EClass owner, String name, EClass type, int upper) {
    return declare(EcoreFactory.eINSTANCE.createEReference(), owner, name, type, upper);
  }

  private static EReference containment(EClass owner, String name, EClass type, int upper) {
    EReference reference = reference(owner, name, type, upper);
    reference.setContainment(true);
    return reference;
  }

  private static <F extends EStructuralFeature> F declare(
      F feature, EClass owner, String name, EClassifier type, int upper) {
    feature.setName(name);
    feature.setEType(type);
    feature.setUpperBound(upper);
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }

  private static void pair(EReference first, EReference second) {
    first.setEOpposite(second);
    second.setEOpposite(first);
  }
}
