package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/** Resolves the imports of metamodels, by path or by nsURI. */
final class MetamodelImports {
  private final Metamodels metamodels;
  private final @Nullable Path model;

  MetamodelImports(Metamodels metamodels, @Nullable Path model) {
    this.metamodels = metamodels;
    this.model = model;
  }

  /** Loads what is imported by path, so that its nsURIs can be imported in any order. */
  void loadFiles(FileSyntax file) {
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.METAMODEL)) {
      if (isPath(declaration.target())) {
        resolve(file, declaration.target());
      }
    }
  }

  EPackage resolve(FileSyntax file, Name target) {
    try {
      EPackage found = metamodels.find(target.text());
      if (found == null && isPath(target)) {
        return metamodels.load(file.resolve(target));
      } else if (found == null && model != null && Files.exists(model)) {
        metamodels.addSchemaLocations(model);
        found = metamodels.find(target.text());
      }
      if (found != null) {
        return found;
      }
    } catch (InputException e) {
      throw SourceFiles.atMention(target, e);
    }
    throw new InputException(
        target.position(),
        "no metamodel has the nsURI \""
            + target
            + "\""
            + Spelling.hint(
                target.text(),
                metamodels.nsUris(),
                "; import its .ecore file by path, or give it with --metamodel"));
  }

  private static boolean isPath(Name target) {
    // A scheme has two letters or more, which tells it from a Windows drive.
    return target.text().endsWith(".ecore") && target.text().indexOf(':') < 2;
  }
}
