package dev.cairn.dse.internal.state;

import java.io.Serializable;

/** The identity of a state. It is the same in every JVM. */
public record StateCode(long low, long high) implements Serializable {}
