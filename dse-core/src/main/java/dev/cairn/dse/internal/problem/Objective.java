package dev.cairn.dse.internal.problem;

/** A number to minimise or maximise in the final state. */
public record Objective(Formula formula, boolean maximize) {}
