package dev.cairn.dse.internal.action;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.workspace.FactLog;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Holds the changes of one step against what its Java action declared. */
public final class FootprintCheck implements FactListener {
  private record Edit(EStructuralFeature feature, long object, long value) {}

  private final Footprint declared;
  private final Map<EClass, Integer> created = new HashMap<>();
  private final LongOpenHashSet cameOrWent = new LongOpenHashSet();
  private final List<Edit> undeclared = new ArrayList<>();

  private FootprintCheck(Footprint declared) {
    this.declared = declared;
  }

  /** Throws an {@link IllegalStateException} if the latest action did more than it declared. */
  public static void verify(Effect effect, FactLog log) {
    if (effect instanceof Effect.Java java && java.footprint() != null) {
      FootprintCheck check = new FootprintCheck(java.footprint());
      log.replay(log.actionStart(), check);
      for (Edit edit : check.undeclared) {
        if (!check.cameOrWent.contains(edit.object()) && !check.cameOrWent.contains(edit.value())) {
          throw contradiction("changes '" + edit.feature().getName() + "'", "changes");
        }
      }
    }
  }

  @Override
  public void objectChanged(int object, ClassFacts instances, int sign) {
    EClass type = instances.type();
    cameOrWent.add(object);
    if (sign > 0) {
      int count = created.merge(type, 1, Integer::sum);
      if (count > declared.created().getOrDefault(type, 0)) {
        throw contradiction("creates " + count + " of " + type.getName(), "creates");
      }
    } else if (declared.deleted().stream().noneMatch(general -> Extent.conforms(general, type))) {
      throw contradiction("deletes an instance of " + type.getName(), "deletes");
    }
  }

  @Override
  public void valueChanged(FeatureFacts facts, int object, long value, int sign) {
    if (!facts.feature().isDerived() && !declared.changed().contains(facts.feature())) {
      undeclared.add(new Edit(facts.feature(), object, value));
    }
  }

  private static IllegalStateException contradiction(String deed, String method) {
    return new IllegalStateException(
        "it " + deed + ", which its rule does not declare; add that with Rule." + method);
  }
}
