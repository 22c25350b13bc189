package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;

/** A declared pattern with the file that holds it. Compared by identity. */
public final class PatternSymbol {
  private final PatternSyntax syntax;
  private final FileSyntax file;

  PatternSymbol(PatternSyntax syntax, FileSyntax file) {
    this.syntax = syntax;
    this.file = file;
  }

  public PatternSyntax syntax() {
    return syntax;
  }

  public FileSyntax file() {
    return file;
  }

  public String name() {
    return syntax.name().text();
  }

  public String qualifiedName() {
    return file.packageName().isEmpty() ? name() : file.packageName() + "." + name();
  }
}
