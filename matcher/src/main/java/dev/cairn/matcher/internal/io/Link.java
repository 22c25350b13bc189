package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.jspecify.annotations.Nullable;

/**
 * A reference in a file, which is set once all files are read.
 *
 * @param fragment the ID or path of a target in the same file, if it was named so
 * @param object otherwise a proxy for the target, or the target itself
 */
record Link(
    EObject source,
    EReference reference,
    @Nullable String fragment,
    @Nullable EObject object,
    int line,
    int column) {
  /** Returns null if the link has no proxy. */
  @Nullable URI uri() {
    return object == null ? null : ((InternalEObject) object).eProxyURI();
  }

  /** Returns the word to point at in a message. */
  String word() {
    URI uri = uri();
    return uri == null
        ? requireNonNullElse(fragment, reference.getName())
        : requireNonNullElse(uri.lastSegment(), "");
  }
}
