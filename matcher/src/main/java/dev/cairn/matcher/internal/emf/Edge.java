package dev.cairn.matcher.internal.emf;

import dev.cairn.matcher.internal.index.Links;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** A link that a reference has, had or may have. */
record Edge(EObject source, Links links, EObject target) {
  EReference reference() {
    return (EReference) links.feature();
  }

  // Written out because the generated methods are slow to link at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge edge
        && source == edge.source
        && links == edge.links
        && target == edge.target;
  }

  @Override
  public int hashCode() {
    return (source.hashCode() * 31 + links.number()) * 31 + target.hashCode();
  }
}
