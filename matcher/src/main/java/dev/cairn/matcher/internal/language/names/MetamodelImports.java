package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Locations;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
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
      if (pathOf(file, declaration.target()) != null) {
        resolve(file, declaration.target());
      }
    }
  }

  EPackage resolve(FileSyntax file, Name target) {
    try {
      EPackage found = metamodels.find(target.text());
      Path path = pathOf(file, target);
      if (found == null && path != null) {
        return metamodels.load(path);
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

  /** Returns null for an nsURI, and for a file of an Eclipse workspace that is not found. */
  private static @Nullable Path pathOf(FileSyntax file, Name target) {
    if (!target.text().endsWith(".ecore")) {
      return null;
    } else if (target.text().startsWith("platform:/resource/")) {
      return Locations.pathOf(
          URI.createURI(target.text()), file.resolve(new Name("importer", target.position())));
    }
    // A scheme has two letters or more, which tells it from a Windows drive.
    return target.text().indexOf(':') < 2 ? file.resolve(target) : null;
  }
}
