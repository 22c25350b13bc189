package dev.cairn.dse.validation;

/**
 * How bad a violation is. Thread-safe.
 *
 * <p>It may gain constants, so give a switch on it a default.
 */
public enum Severity {
  /** The model is not valid. */
  ERROR,
  /** The model is valid, but probably not as meant. */
  WARNING,
  /** A remark. */
  INFO
}
