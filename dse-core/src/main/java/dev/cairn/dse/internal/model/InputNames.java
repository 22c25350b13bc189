package dev.cairn.dse.internal.model;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The names that plans use for the objects of an input. */
public interface InputNames {
  /** Returns the object's ID or else its path, and null if it is no part of the input. */
  @Nullable String nameOf(EObject object);

  /** Returns the object with that ID or path, or null. */
  @Nullable EObject find(String name);
}
