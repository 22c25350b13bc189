package dev.cairn.matcher.internal.language.syntax;

import java.util.List;

/** Declarations that a file may hold besides those of the pattern language. */
public interface Dialect {
  /** What a problem adds; the pattern language knows these words only to explain their place. */
  List<String> PROBLEM_KEYWORDS =
      List.of(
          "rule",
          "goal",
          "constraint",
          "minimize",
          "maximize",
          "heuristic",
          "probe",
          "ignore",
          "interchangeable",
          "multiplicities");

  /** Patterns only. */
  Dialect NONE =
      new Dialect() {
        @Override
        public List<String> keywords() {
          return List.of();
        }

        @Override
        public void parse(Tokens tokens, FileSyntax file) {
          throw tokens.expected("a pattern");
        }
      };

  /** Returns the words that start its declarations. */
  List<String> keywords();

  /** Reads one declaration; the next token is one of the keywords. */
  void parse(Tokens tokens, FileSyntax file);
}
