package dev.cairn.explore.internal.custom;

import dev.cairn.dse.internal.agenda.Activation;
import java.util.Collections;
import java.util.Map;

/** An activation, with the node of the trail in which it is enabled. */
record ListedActivation(GuardedSpace owner, int node, Activation internal)
    implements dev.cairn.explore.strategy.Activation {
  @Override
  public String rule() {
    return owner.rule(internal.rule()).name();
  }

  @Override
  public int priority() {
    return owner.rule(internal.rule()).priority();
  }

  @Override
  public Map<String, Object> arguments() {
    return Collections.unmodifiableMap(owner.spaceAt(node).arguments(internal));
  }

  @Override
  public String toString() {
    return rule();
  }
}
