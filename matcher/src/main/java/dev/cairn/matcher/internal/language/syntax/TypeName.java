package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;
import org.eclipse.emf.ecore.EClassifier;
import org.jspecify.annotations.Nullable;

/** A type as written, or as given from Java. */
public sealed interface TypeName {
  Position position();

  /** A classifier of a metamodel, {@code Van} or {@code fleet::Van}. */
  record Classifier(@Nullable Name alias, Name name) implements TypeName {
    @Override
    public Position position() {
      return name.position();
    }
  }

  /** {@code java String}. */
  record Java(Name name) implements TypeName {
    @Override
    public Position position() {
      return name.position();
    }
  }

  /** A classifier that needs no look-up. */
  record GivenClassifier(EClassifier classifier, Position position) implements TypeName {}

  /** A Java class that needs no look-up. */
  record GivenClass(Class<?> javaClass, Position position) implements TypeName {}
}
