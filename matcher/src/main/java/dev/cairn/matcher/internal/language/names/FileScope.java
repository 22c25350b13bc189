package dev.cairn.matcher.internal.language.names;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.jspecify.annotations.Nullable;

/** What the names in one file stand for. */
public record FileScope(FileSyntax file, Classifiers classifiers, JavaNames java, Library library) {
  /** Returns the classifier, or null if the name is that of a Java class. */
  public @Nullable EClassifier classifier(TypeName type) {
    if (type instanceof TypeName.GivenClassifier given) {
      return used(given.classifier());
    }
    if (!(type instanceof TypeName.Classifier named)) {
      return null;
    }
    EClassifier found = find(named);
    if (found == null && java.find(named.name().text()) != null) {
      throw new InputException(
          type.position(),
          "no metamodel has a type '"
              + named.name()
              + "'; for the Java class write: java "
              + named.name());
    } else if (found == null) {
      throw classifiers.unknown(named);
    }
    return used(found);
  }

  private EClassifier used(EClassifier classifier) {
    Flaws.requireSound(classifier);
    if (classifier instanceof EClass type) {
      library.reads().note(type, null);
    }
    return classifier;
  }

  public @Nullable EClassifier find(TypeName.Classifier type) {
    return classifiers.find(type.alias() == null ? null : type.alias().text(), type.name().text());
  }

  public EClass eClass(TypeName type) {
    if (classifier(type) instanceof EClass eClass) {
      return eClass;
    }
    throw new InputException(
        type.position(), type(type) + " is a data type; a class is needed here");
  }

  public Type type(TypeName type) {
    if (type instanceof TypeName.Java named) {
      return classifiers.typeOf(java.require(named.name()));
    } else if (type instanceof TypeName.GivenClass given) {
      return classifiers.typeOf(given.javaClass());
    }
    return Type.of(requireNonNull(classifier(type)));
  }

  /** Returns a param's value. A .vql file does not see others' params, which could hide locals. */
  public Expr.@Nullable Literal param(String name) {
    return library.params().find(name, file);
  }

  public void warn(Position position, String message) {
    library.warn(new Warning(position, message));
  }
}
