package dev.cairn.matcher.internal.lookup;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EReference;

/** A reference as it is stored: its links, and whether they are read backwards. */
public record Step(Links links, boolean reversed) {
  public static Step along(FactStore store, EReference reference) {
    return new Step((Links) store.feature(reference), Opposites.isReversed(reference));
  }

  /** Visits the objects that refer to the target. */
  public void forEachSource(int target, IntConsumer action) {
    if (reversed) {
      for (int link = links.firstFrom(target); link != Links.END; link = links.nextFrom(link)) {
        action.accept((int) links.value(link));
      }
    } else {
      for (int link = links.firstTo(target); link != Links.END; link = links.nextTo(link)) {
        action.accept(links.source(link));
      }
    }
  }

  boolean joins(int source, int target) {
    return (reversed ? links.copies(target, source) : links.copies(source, target)) > 0;
  }
}
