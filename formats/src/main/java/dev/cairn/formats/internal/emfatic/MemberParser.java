package dev.cairn.formats.internal.emfatic;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.XmiFaults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EParameter;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypeParameter;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;

/** Builds the features and operations of classes. */
final class MemberParser {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

  private final Words words;
  private final Document document;
  private final TypeNames types;
  private final AnnotationParser annotations;
  private final List<Runnable> withTypes = new ArrayList<>();
  private final List<Runnable> withFeatures = new ArrayList<>();
  private final Map<EReference, Word> opposites = new LinkedHashMap<>();

  MemberParser(Words words, Document document, TypeNames types, AnnotationParser annotations) {
    this.words = words;
    this.document = document;
    this.types = types;
    this.annotations = annotations;
  }

  void member(EClass owner) {
    List<AnnotationParser.Note> notes = annotations.notes();
    Map<Word, Boolean> modifiers = modifiers();
    if (words.accept("attr")) {
      feature(ECORE.createEAttribute(), owner, notes, modifiers);
    } else if (words.peek().is("ref") || words.peek().is("val")) {
      EReference reference = ECORE.createEReference();
      reference.setContainment(words.take().is("val"));
      feature(reference, owner, notes, modifiers);
    } else if (words.accept("op")) {
      operation(owner, notes, modifiers);
    } else {
      throw words.expected("attr, ref, val, op or '}'");
    }
    words.expect(";");
  }

  void mapEntry(EClass entry) {
    entry.setInstanceClassName("java.util.Map$Entry");
    for (String name : List.of("key", "value")) {
      words.expect(name.equals("key") ? ":" : "->");
      Word start = words.peek();
      EGenericType type = types.type(entry);
      EParameter bounds = ECORE.createEParameter();
      multiplicity(bounds);
      withTypes.add(
          () -> {
            EStructuralFeature part =
                type.getEClassifier() instanceof EClass
                    ? ECORE.createEReference()
                    : ECORE.createEAttribute();
            part.setName(name);
            part.setEGenericType(type);
            part.setLowerBound(bounds.getLowerBound());
            part.setUpperBound(bounds.getUpperBound());
            entry.getEStructuralFeatures().add(part);
            document.add(part, start.line(), start.column());
          });
    }
    words.expect(";");
  }

  void typeParameters(List<ETypeParameter> parameters, EObject owner) {
    if (!words.accept("<")) {
      return;
    }
    do {
      ETypeParameter parameter = ECORE.createETypeParameter();
      parameter.setName(words.name("the name of a type parameter").text());
      parameters.add(parameter);
      if (words.accept("extends")) {
        do {
          parameter.getEBounds().add(types.type(owner));
        } while (words.accept("&"));
      }
    } while (words.accept(","));
    words.expect(">");
  }

  /** Called once the types and the supertypes are known. */
  void finish() {
    withTypes.forEach(Runnable::run);
    withFeatures.forEach(Runnable::run);
    opposites.forEach(this::pair);
  }

  private void feature(
      EStructuralFeature feature,
      EClass owner,
      List<AnnotationParser.Note> notes,
      Map<Word, Boolean> modifiers) {
    EGenericType type = types.type(owner);
    multiplicity(feature);
    if (feature instanceof EReference reference && words.accept("#")) {
      opposites.put(reference, words.name("the name of the opposite"));
    }
    Word name = name(feature, modifiers);
    for (EStructuralFeature other : owner.getEStructuralFeatures()) {
      if (other.getName().equals(name.text())) {
        throw words.fault(
            name, owner.getName() + " has two features named " + name + "; rename one");
      }
    }
    owner.getEStructuralFeatures().add(feature);
    if (feature instanceof EAttribute && words.accept("=")) {
      feature.setDefaultValueLiteral(defaultValue());
    }
    String keys = annotations.apply(notes, feature).get("keys");
    if (keys != null && feature instanceof EReference reference) {
      withFeatures.add(() -> addKeys(reference, keys, name));
    }
    withTypes.add(() -> setType(feature, type));
  }

  private void setType(EStructuralFeature feature, EGenericType type) {
    EClassifier named = type.getEClassifier();
    if (named != null && (named instanceof EClass) != (feature instanceof EReference)) {
      throw types.fault(
          type,
          named instanceof EClass
              ? named.getName()
                  + " is a class; write ref for a link or val for a part, and not attr"
              : named.getName() + " is a data type; write attr");
    }
    feature.setEGenericType(type);
  }

  private String defaultValue() {
    String sign = words.accept("-") ? "-" : "";
    Word value = words.peek();
    if (value.kind() == Word.Kind.SYMBOL || value.kind() == Word.Kind.END) {
      throw words.expected("a default value");
    }
    words.take();
    // Ecore gives a character by its number.
    return value.kind() == Word.Kind.CHARACTER && value.text().length() == 1
        ? Integer.toString(value.text().charAt(0))
        : sign + value.text();
  }

  private void addKeys(EReference reference, String keys, Word name) {
    for (String key : keys.strip().split("\\s+", -1)) {
      if (!(reference.getEType() instanceof EClass target
          && target.getEStructuralFeature(key) instanceof EAttribute attribute)) {
        throw words.fault(
            name, "the key '" + key + "' is no attribute of this reference's class; correct it");
      }
      reference.getEKeys().add(attribute);
    }
  }

  private void pair(EReference reference, Word name) {
    if (!(reference.getEType() instanceof EClass target)) {
      throw words.fault(name, "a reference with an opposite needs a class as its type");
    } else if (!(target.getEStructuralFeature(name.text()) instanceof EReference opposite)) {
      throw words.fault(
          name,
          target.getName()
              + " has no reference "
              + name
              + "; "
              + XmiFaults.offer(name.text(), target.getEAllReferences()));
    } else {
      reference.setEOpposite(opposite);
    }
  }

  private void operation(
      EClass owner, List<AnnotationParser.Note> notes, Map<Word, Boolean> modifiers) {
    EOperation operation = ECORE.createEOperation();
    owner.getEOperations().add(operation);
    annotations.apply(notes, operation);
    typeParameters(operation.getETypeParameters(), operation);
    if (!words.accept("void")) {
      typed(operation, operation);
    }
    name(operation, modifiers);
    words.expect("(");
    while (!words.accept(")")) {
      if (!operation.getEParameters().isEmpty()) {
        words.expect(",");
      }
      EParameter parameter = ECORE.createEParameter();
      operation.getEParameters().add(parameter);
      annotations.apply(annotations.notes(), parameter);
      Map<Word, Boolean> own = modifiers();
      typed(parameter, operation);
      name(parameter, own);
      annotations.apply(annotations.notes(), parameter);
    }
    if (words.accept("throws")) {
      do {
        EGenericType exception = types.type(operation);
        withTypes.add(() -> operation.getEGenericExceptions().add(exception));
      } while (words.accept(","));
    }
  }

  private void typed(ETypedElement element, EObject context) {
    EGenericType type = types.type(context);
    withTypes.add(() -> element.setEGenericType(type));
    multiplicity(element);
  }

  private Word name(ETypedElement element, Map<Word, Boolean> modifiers) {
    Word name = words.name("a name after the type");
    element.setName(name.text());
    document.add(element, name.line(), name.column());
    modifiers.forEach(
        (modifier, value) -> {
          EAttribute flag = requireNonNull(Vocabulary.MODIFIERS.get(modifier.text()));
          if (flag.getEContainingClass().isInstance(element)) {
            element.eSet(flag, value != modifier.is("readonly"));
          } else {
            document.warn(words.positionOf(modifier), modifier + " means nothing for " + name);
          }
        });
    return name;
  }

  private Map<Word, Boolean> modifiers() {
    Map<Word, Boolean> modifiers = new LinkedHashMap<>();
    while (true) {
      boolean negated = words.accept("!");
      Word word = words.peek();
      if (word.kind() == Word.Kind.NAME && Vocabulary.MODIFIERS.containsKey(word.text())) {
        modifiers.put(words.take(), !negated);
      } else if (negated) {
        throw words.expected("a modifier such as 'unique'");
      } else {
        return modifiers;
      }
    }
  }

  private void multiplicity(ETypedElement element) {
    if (!words.accept("[")) {
      return;
    }
    Word start = words.peek();
    int lower = 0;
    int upper = ETypedElement.UNBOUNDED_MULTIPLICITY;
    if (words.accept("?")) {
      upper = 1;
    } else if (words.accept("+")) {
      lower = 1;
    } else if (!words.accept("*") && !words.peek().is("]")) {
      lower = words.number();
      if (!words.accept("..")) {
        upper = lower;
      } else if (words.accept("?")) {
        upper = ETypedElement.UNSPECIFIED_MULTIPLICITY;
      } else if (!words.accept("*") && !words.accept("+")) {
        upper = words.number();
      }
    }
    if (lower < 0
        || upper < ETypedElement.UNSPECIFIED_MULTIPLICITY
        || (upper >= 0 && upper < lower)) {
      throw words.fault(
          start, "no number of values lies within these bounds; write them as [1..5] or [*]");
    }
    words.expect("]");
    element.setLowerBound(lower);
    element.setUpperBound(upper);
  }
}
