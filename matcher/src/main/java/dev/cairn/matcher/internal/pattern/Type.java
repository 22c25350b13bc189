package dev.cairn.matcher.internal.pattern;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The static type of a variable or an expression. */
public sealed interface Type {
  Type BOOLEAN = new Data(Boolean.class);
  Type INT = new Data(Integer.class);
  Type LONG = new Data(Long.class);
  Type DOUBLE = new Data(Double.class);
  Type STRING = new Data(String.class);
  Type ANY = new Data(Object.class);

  /** A model object. */
  record Model(EClass eClass) implements Type {
    @Override
    public String toString() {
      return eClass.getName();
    }
  }

  /** A literal of an EMF enum, dynamic or generated; its value is the literal's instance. */
  record Enumeration(EEnum eEnum) implements Type {
    @Override
    public String toString() {
      return eEnum.getName();
    }
  }

  /** Any other value. The class is never primitive. */
  record Data(Class<?> javaClass) implements Type {
    @Override
    public String toString() {
      return javaClass.getSimpleName();
    }
  }

  static Type of(EClassifier classifier) {
    if (classifier instanceof EClass eClass) {
      return new Model(eClass);
    } else if (classifier instanceof EEnum eEnum) {
      return new Enumeration(eEnum);
    }
    Class<?> javaClass = classifier.getInstanceClass();
    return javaClass == null ? ANY : new Data(EcoreUtil.wrapperClassFor(javaClass));
  }
}
