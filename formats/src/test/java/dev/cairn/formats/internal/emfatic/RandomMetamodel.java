package dev.cairn.formats.internal.emfatic;

import dev.cairn.matcher.internal.io.PackageFamily;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Metamodels whose names clash with keywords, with basic types and with each other. */
final class RandomMetamodel {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;
  private static final List<String> NAMES =
      List.of("A", "B", "class", "id", "String", "EInt", "int", "void", "Größe", "ref");
  private static final List<String> TEXTS =
      List.of("", "a b", "say \"hi\"", "\\d+", "two\nlines", "// no comment", "5", "-1.5");

  private final Random random;
  private final List<EClassifier> types = new ArrayList<>(EcorePackage.eINSTANCE.getEClassifiers());

  private RandomMetamodel(long seed) {
    random = new Random(seed);
  }

  static EPackage of(long seed) {
    RandomMetamodel maker = new RandomMetamodel(seed);
    EPackage root = maker.newPackage("top");
    root.getESubpackages().add(maker.newPackage("package"));
    PackageFamily.classesOf(PackageFamily.of(root)).forEach(maker::addFeatures);
    return root;
  }

  private EPackage newPackage(String name) {
    EPackage metamodel = ECORE.createEPackage();
    metamodel.setName(name);
    metamodel.setNsURI("urn:" + name);
    metamodel.setNsPrefix(name);
    for (String typeName : someNames()) {
      EClassifier type = random.nextBoolean() ? newClass() : newEnum();
      type.setName(typeName);
      EcoreUtil.setAnnotation(type, pick(TEXTS), pick(NAMES), pick(TEXTS));
      metamodel.getEClassifiers().add(type);
      types.addAll(Collections.nCopies(10, type));
    }
    return metamodel;
  }

  private EClass newClass() {
    EClass type = ECORE.createEClass();
    type.setAbstract(random.nextBoolean());
    type.setInterface(random.nextBoolean());
    if (pick(types) instanceof EClass above) {
      type.getESuperTypes().add(above);
    }
    return type;
  }

  private EEnum newEnum() {
    EEnum type = ECORE.createEEnum();
    for (String name : someNames()) {
      EEnumLiteral literal = ECORE.createEEnumLiteral();
      literal.setName(name);
      literal.setValue(random.nextInt(-5, 50));
      literal.setLiteral(random.nextBoolean() ? null : pick(TEXTS));
      type.getELiterals().add(literal);
    }
    return type;
  }

  private void addFeatures(EClass owner) {
    for (String name : someNames()) {
      EClassifier type = pick(types);
      EStructuralFeature feature =
          type instanceof EClass ? ECORE.createEReference() : ECORE.createEAttribute();
      feature.setName(name);
      feature.setEType(type);
      feature.setLowerBound(random.nextInt(2));
      feature.setUpperBound(pick(List.of(1, 1, -1, -2, 7)));
      for (EAttribute flag : feature.eClass().getEAllAttributes()) {
        if (flag.getEType() == EcorePackage.Literals.EBOOLEAN && !flag.isDerived()) {
          feature.eSet(flag, random.nextBoolean());
        }
      }
      if (feature instanceof EAttribute && random.nextBoolean()) {
        feature.setDefaultValueLiteral(pick(TEXTS));
      }
      owner.getEStructuralFeatures().add(feature);
    }
  }

  private List<String> someNames() {
    return NAMES.stream().filter(name -> random.nextInt(3) == 0).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
