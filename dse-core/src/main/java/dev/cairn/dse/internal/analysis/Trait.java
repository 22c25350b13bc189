package dev.cairn.dse.internal.analysis;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Something that is true or false of one object. */
public sealed interface Trait {
  Trait ALWAYS = new Always();

  record Always() implements Trait {
    @Override
    public String toString() {
      return "";
    }
  }

  /** A single-valued attribute has the value. */
  record HasValue(EStructuralFeature attribute, Object value) implements Trait {
    @Override
    public String toString() {
      return "[" + attribute.getName() + "=" + value + "]";
    }
  }

  /** No link of a stored reference has the object in the column: 0 for holders, 1 for targets. */
  record Unlinked(EReference reference, int column) implements Trait {
    @Override
    public String toString() {
      return (column == 0 ? "[no " : "[no incoming ") + reference.getName() + "]";
    }
  }
}
