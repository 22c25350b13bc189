package dev.cairn.dse.validation;

/** How bad a violation is. */
public enum Severity {
  /** The model is not valid. */
  ERROR,
  /** The model is valid, but probably not as meant. */
  WARNING,
  /** A remark. */
  INFO
}
