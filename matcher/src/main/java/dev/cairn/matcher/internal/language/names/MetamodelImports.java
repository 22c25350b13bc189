package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.io.Formats;
import dev.cairn.matcher.internal.io.Location;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  /** Names the files of all imports, so that they can refer to each other in any order. */
  void expectFiles(FileSyntax file) {
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.METAMODEL)) {
      if (isPath(declaration.target())) {
        metamodels.expect(file.resolve(declaration.target()));
      }
    }
  }

  /** Loads what is imported by path, so that its nsURIs can be imported in any order. */
  void loadFiles(FileSyntax file) {
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.METAMODEL)) {
      if (isPath(declaration.target())) {
        resolve(file, declaration.target());
      }
    }
  }

  /** Returns the package of an nsURI, or the top packages of a file. */
  List<EPackage> resolve(FileSyntax file, Name target) {
    String text = target.text();
    try {
      EPackage found = metamodels.find(text);
      if (found == null && isPath(target)) {
        return metamodels.loadAll(file.resolve(target));
      } else if (found == null && model != null && Files.exists(model)) {
        metamodels.addSchemaLocations(model);
      }
      Location importer = Location.of(file.resolve(new Name("importer", target.position())));
      found = found != null ? found : metamodels.search(text, text, importer);
      found = found != null ? found : metamodels.searchModels(text);
      if (found != null) {
        return List.of(found);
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
                text,
                metamodels.nsUris(),
                "; import its file by path, give it with "
                    + Setting.METAMODEL
                    + ", or name its folder with "
                    + Setting.WORKSPACE));
  }

  /** A scheme has two letters or more, which tells it from a Windows drive. */
  private static boolean isPath(Name target) {
    return (Formats.isMetamodel(target.text()) || target.text().endsWith(".uml"))
        && target.text().indexOf(':') < 2;
  }
}
