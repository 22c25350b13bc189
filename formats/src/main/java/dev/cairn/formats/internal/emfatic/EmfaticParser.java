package dev.cairn.formats.internal.emfatic;

import dev.cairn.matcher.internal.io.Document;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;

/** Builds a package from Emfatic. What needs the types is done last, when their names are known. */
final class EmfaticParser {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

  private final Words words;
  private final Document document;
  private final TypeNames types;
  private final AnnotationParser annotations;
  private final List<Runnable> withTypes = new ArrayList<>();
  private final MemberParser members;
  private final Set<Map.Entry<EPackage, String>> declared = new HashSet<>();

  EmfaticParser(Words words, Document document, TypeNames types) {
    this.words = words;
    this.document = document;
    this.types = types;
    annotations = new AnnotationParser(words);
    members = new MemberParser(words, document, types, annotations);
  }

  void file() {
    List<AnnotationParser.Note> notes = annotations.notes();
    if (!words.accept("package")) {
      throw words.expected("'package name;'");
    }
    EPackage root = newPackage(words.qualifiedName("the name of the package"), notes);
    document.resource().getContents().add(root);
    words.expect(";");
    while (words.accept("import")) {
      types.addImport(words.stringOrName("a file name or an nsURI in quotes"));
      words.expect(";");
    }
    while (words.peek().kind() != Word.Kind.END) {
      declaration(root);
    }
    types.resolve();
    withTypes.forEach(Runnable::run);
    members.finish();
  }

  private EPackage newPackage(Word name, List<AnnotationParser.Note> notes) {
    EPackage metamodel = ECORE.createEPackage();
    metamodel.setName(name.text());
    metamodel.setNsURI(name.text());
    metamodel.setNsPrefix("");
    annotations.apply(notes, metamodel);
    document.add(metamodel, name.line(), name.column());
    return metamodel;
  }

  private void declaration(EPackage home) {
    List<AnnotationParser.Note> notes = annotations.notes();
    boolean isAbstract = words.accept("abstract");
    if (words.peek().is("class") || words.peek().is("interface")) {
      boolean isInterface = words.take().is("interface");
      EClass type = declare(ECORE.createEClass(), home, notes);
      type.setAbstract(isAbstract);
      type.setInterface(isInterface);
      classBody(type);
    } else if (isAbstract) {
      throw words.expected("'class'");
    } else if (words.accept("enum")) {
      literals(declare(ECORE.createEEnum(), home, notes));
    } else if (words.peek().is("transient") || words.peek().is("datatype")) {
      boolean isTransient = words.accept("transient");
      words.expect("datatype");
      EDataType type = declare(ECORE.createEDataType(), home, notes);
      type.setSerializable(!isTransient);
      members.typeParameters(type.getETypeParameters(), type);
      words.expect(":");
      javaClass(type);
      words.expect(";");
    } else if (words.accept("mapentry")) {
      members.mapEntry(declare(ECORE.createEClass(), home, notes));
    } else if (words.accept("package")) {
      EPackage inner = newPackage(newName(home), notes);
      home.getESubpackages().add(inner);
      words.expect("{");
      while (!words.accept("}")) {
        words.nested(() -> declaration(inner));
      }
    } else if (!notes.isEmpty() || !words.accept(";")) {
      throw words.expected("class, interface, enum, datatype, mapentry or package");
    }
  }

  private <T extends EClassifier> T declare(
      T type, EPackage home, List<AnnotationParser.Note> notes) {
    Word name = newName(home);
    type.setName(name.text());
    annotations.apply(notes, type);
    home.getEClassifiers().add(type);
    document.add(type, name.line(), name.column());
    return type;
  }

  private Word newName(EPackage home) {
    Word name = words.name("a name");
    if (!declared.add(Map.entry(home, name.text()))) {
      throw words.fault(name, home.getName() + " has two elements named " + name + "; rename one");
    }
    return name;
  }

  private void classBody(EClass type) {
    members.typeParameters(type.getETypeParameters(), type);
    if (words.accept("extends")) {
      do {
        EGenericType above = types.type(type);
        withTypes.add(() -> inherit(type, above));
      } while (words.accept(","));
    }
    if (words.accept(":")) {
      javaClass(type);
    }
    words.expect("{");
    while (!words.accept("}")) {
      members.member(type);
    }
  }

  private void inherit(EClass type, EGenericType generic) {
    if (!(generic.getEClassifier() instanceof EClass above)) {
      throw types.fault(generic, "a class can extend only classes");
    }
    Set<EClass> seen = new HashSet<>(List.of(above));
    for (Deque<EClass> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
      waiting.remove().getESuperTypes().stream().filter(seen::add).forEach(waiting::add);
    }
    if (seen.contains(type)) {
      throw types.fault(
          generic,
          "class " + type.getName() + " inherits from itself; remove a supertype of the cycle");
    }
    type.getEGenericSuperTypes().add(generic);
  }

  private void javaClass(EClassifier type) {
    StringBuilder name = new StringBuilder(words.stringOrName("the name of a Java class").text());
    while (!words.peek().is(";")
        && !words.peek().is("{")
        && (words.peek().text().matches("[<>\\[\\],.?]")
            || (words.peek().isName() && name.indexOf("<") > 0))) {
      Word next = words.take();
      name.append(
          next.text().matches("extends|super")
              ? " " + next.text() + " "
              : next.is(",") ? ", " : next.text());
    }
    if (!name.isEmpty()) {
      type.setInstanceTypeName(name.toString());
    }
  }

  private void literals(EEnum type) {
    words.expect("{");
    int value = -1;
    Set<String> names = new HashSet<>();
    while (!words.accept("}")) {
      List<AnnotationParser.Note> notes = annotations.notes();
      Word name = words.name("the name of a literal, or '}'");
      if (!names.add(name.text())) {
        throw words.fault(
            name, type.getName() + " has two literals named " + name + "; rename one");
      }
      value = words.accept("=") ? words.number() : value + 1;
      notes.addAll(annotations.notes());
      EEnumLiteral literal = ECORE.createEEnumLiteral();
      literal.setName(name.text());
      literal.setValue(value);
      literal.setLiteral(annotations.apply(notes, literal).get("literal"));
      type.getELiterals().add(literal);
      document.add(literal, name.line(), name.column());
      if (!words.accept(",") && !words.peek().is("}")) {
        words.expect(";");
      }
    }
  }
}
