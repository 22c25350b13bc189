package dev.cairn.cluster.shipping;

import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.io.Serializable;

/** How an executor is to open its spaces. */
public record SpaceOptions(NetworkOptions matcher, boolean selfCheck) implements Serializable {}
