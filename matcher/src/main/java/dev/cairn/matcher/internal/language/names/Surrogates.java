package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Dialect;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.language.types.Features;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Finds the pattern that stands in for a derived feature. */
public final class Surrogates {
  /** The annotation by which VIATRA's tools link a feature to its pattern. */
  private static final String LINK = "org.eclipse.viatra.query.querybasedfeature";

  private static final String OF_ECORE =
      """
      import "http://www.eclipse.org/emf/2002/Ecore"
      @Surrogate pattern eAllSuperTypes(c: EClass, s) { EClass.eSuperTypes+(c, s); }
      @Surrogate pattern eAttributes(c: EClass, f: EAttribute) { EClass.eStructuralFeatures(c, f); }
      @Surrogate pattern eReferences(c: EClass, f: EReference) { EClass.eStructuralFeatures(c, f); }
      @Surrogate pattern eAllStructuralFeatures(c: EClass, f) {
        EClass.eSuperTypes*(c, s); EClass.eStructuralFeatures(s, f);
      }
      @Surrogate pattern eAllAttributes(c: EClass, f: EAttribute) { find eAllStructuralFeatures(c, f); }
      @Surrogate pattern eAllReferences(c: EClass, f: EReference) { find eAllStructuralFeatures(c, f); }
      @Surrogate pattern eAllContainments(c: EClass, f) {
        find eAllReferences(c, f); EReference.containment(f, true);
      }
      @Surrogate pattern eAttributeType(f: EAttribute, t: EDataType) { EAttribute.eType(f, t); }
      @Surrogate pattern eReferenceType(f: EReference, t: EClass) { EReference.eType(f, t); }
      @Surrogate pattern many(e: ETypedElement, b) { b == eval(e.upperBound > 1 || e.upperBound == -1); }
      @Surrogate pattern required(e: ETypedElement, b) { b == eval(e.lowerBound >= 1); }
      """;

  private final SourceFiles sources;
  private final Library library;
  private @Nullable FileSyntax ecore;

  Surrogates(SourceFiles sources, Library library) {
    this.sources = sources;
    this.library = library;
  }

  /** Returns null if the feature is stored, or if neither it nor its opposite has a pattern. */
  public @Nullable Surrogate find(EStructuralFeature feature, FileSyntax from) {
    if (Features.isTrackable(feature)) {
      return null;
    }
    Surrogate own = declared(feature, from);
    if (own == null
        && feature instanceof EReference reference
        && reference.getEOpposite() != null) {
      Surrogate opposite = declared(reference.getEOpposite(), from);
      return opposite == null ? null : opposite.reversed();
    }
    return own;
  }

  private @Nullable Surrogate declared(EStructuralFeature feature, FileSyntax from) {
    Surrogate found = among(sources.files(), feature);
    String linked = EcoreUtil.getAnnotation(feature, LINK, "patternFQN");
    if (found == null && linked != null) {
      PatternSymbol symbol =
          library.patterns().find(new Name(linked, Position.of(from.name())), from);
      found = symbol == null ? null : among(List.of(symbol.file()), feature);
    }
    Path folder = from.folder();
    if (found == null && folder != null) {
      found = among(sources.neighbours(folder), feature);
    }
    if (found == null && feature.getEContainingClass().getEPackage() == EcorePackage.eINSTANCE) {
      found = among(List.of(ecore()), feature);
    }
    return found;
  }

  private @Nullable Surrogate among(List<FileSyntax> files, EStructuralFeature feature) {
    List<Surrogate> found =
        files.stream()
            .flatMap(file -> library.patterns().symbols(file).values().stream())
            .flatMap(symbol -> Surrogate.declaredBy(symbol, feature.getName()))
            .filter(candidate -> mayStartAt(candidate, feature))
            .distinct()
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          found.get(1).pattern().syntax().name().position(),
          Features.describe(feature)
              + " is already defined by the pattern at "
              + found.get(0).pattern().syntax().name().position()
              + "; join the two with 'or'");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private boolean mayStartAt(Surrogate candidate, EStructuralFeature feature) {
    PatternSymbol symbol = candidate.pattern();
    TypeName declared = symbol.syntax().parameters().get(candidate.source()).type();
    return declared == null
        || (library.scope(symbol.file()).classifier(declared) instanceof EClass owner
            && owner.getEAllStructuralFeatures().contains(feature));
  }

  private FileSyntax ecore() {
    if (ecore == null) {
      ecore =
          SourceFiles.parse("<Ecore's derived features>.vql", OF_ECORE, null, Dialect.NONE).root();
    }
    return ecore;
  }
}
