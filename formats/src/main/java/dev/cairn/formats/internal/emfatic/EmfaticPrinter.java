package dev.cairn.formats.internal.emfatic;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.io.LinkNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypeParameter;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Writes a package as Emfatic. It refuses what would change its models, and tells of other losses.
 */
final class EmfaticPrinter {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{Nd}_]*";

  private final EPackage root;
  private final Path file;
  private final Consumer<String> warnings;
  private final Set<String> losses = new LinkedHashSet<>();
  private final List<EPackage> imported = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private EPackage home;

  EmfaticPrinter(EPackage root, Path file, Consumer<String> warnings) {
    this.root = root;
    this.file = file;
    this.warnings = warnings;
    home = root;
  }

  String print() {
    contents(root, "");
    StringBuilder head = new StringBuilder(heading(root, "") + ";\n");
    LinkNames links = new LinkNames(root.eResource(), file);
    for (EPackage other : imported) {
      URI place = other.eResource() == null ? null : other.eResource().getURI();
      String name =
          place != null && place.isFile() ? links.asWritten(place).toString() : other.getNsURI();
      head.append("import ").append(quoted(name)).append(";\n");
    }
    losses.forEach(
        loss -> warnings.accept("Emfatic has no place for " + loss + "; .ecore keeps that"));
    return head.append(text).toString();
  }

  private String heading(EPackage metamodel, String indent) {
    String nsUri = requireNonNullElse(metamodel.getNsURI(), metamodel.getName());
    String name = name(metamodel);
    return indent
        + "@namespace(uri=%s, prefix=%s)\n"
            .formatted(quoted(nsUri), quoted(requireNonNullElse(metamodel.getNsPrefix(), "")))
        + annotations(metamodel, indent, "\n")
        + indent
        + "package "
        + name;
  }

  private void contents(EPackage metamodel, String indent) {
    home = metamodel;
    for (EClassifier type : metamodel.getEClassifiers()) {
      text.append('\n').append(annotations(type, indent, "\n")).append(indent);
      if (type instanceof EClass declared) {
        printClass(declared, indent);
      } else if (type instanceof EEnum choices) {
        printEnum(choices, indent);
      } else {
        text.append(((EDataType) type).isSerializable() ? "" : "transient ")
            .append("datatype " + name(type) + parameters(type.getETypeParameters()))
            .append(" : " + quoted(requireNonNullElse(type.getInstanceTypeName(), "")) + ";\n");
      }
    }
    for (EPackage inner : metamodel.getESubpackages()) {
      text.append('\n').append(heading(inner, indent)).append(" {\n");
      contents(inner, indent + "  ");
      text.append(indent).append("}\n");
    }
  }

  private void printClass(EClass type, String indent) {
    text.append(type.isAbstract() ? "abstract " : "")
        .append(type.isInterface() ? "interface " : "class ")
        .append(name(type) + parameters(type.getETypeParameters()))
        .append(joined(" extends ", type.getEGenericSuperTypes(), this::type, ", ", ""))
        .append(
            type.getInstanceTypeName() == null ? "" : " : " + javaName(type.getInstanceTypeName()))
        .append(" {\n");
    String inner = indent + "  ";
    for (EStructuralFeature feature : type.getEStructuralFeatures()) {
      text.append(annotations(feature, inner, "\n"))
          .append(inner)
          .append(feature(feature))
          .append(";\n");
    }
    for (EOperation operation : type.getEOperations()) {
      text.append(annotations(operation, inner, "\n"))
          .append(inner)
          .append(operation(operation))
          .append(";\n");
    }
    text.append(indent).append("}\n");
  }

  private String javaName(String name) {
    return name.matches("[\\w.$]+") ? name : quoted(name);
  }

  private void printEnum(EEnum type, String indent) {
    text.append("enum " + name(type) + " {\n");
    for (EEnumLiteral literal : type.getELiterals()) {
      text.append(annotations(literal, indent + "  ", "\n")).append(indent + "  ");
      if (!literal.getLiteral().equals(literal.getName())) {
        text.append(extra("literal", literal.getLiteral()));
      }
      text.append(name(literal) + " = " + literal.getValue() + ";\n");
    }
    text.append(indent).append("}\n");
  }

  private String feature(EStructuralFeature feature) {
    if (feature instanceof EReference link) {
      String keys = joined("", link.getEKeys(), this::rawName, " ", "");
      return (keys.isEmpty() ? "" : extra("keys", keys))
          + modifiers(link)
          + (link.isContainment() ? "val " : "ref ")
          + typed(link)
          + (link.getEOpposite() == null ? "" : "#" + name(link.getEOpposite()))
          + " "
          + name(link);
    }
    String literal = feature.getDefaultValueLiteral();
    return modifiers(feature)
        + "attr "
        + typed(feature)
        + " "
        + name(feature)
        + (literal == null
            ? ""
            : " = " + (literal.matches("true|false|-?[0-9]{1,9}") ? literal : exactly(literal)));
  }

  private String operation(EOperation operation) {
    String generics = parameters(operation.getETypeParameters());
    return modifiers(operation)
        + "op "
        + (generics.isEmpty() ? "" : generics + " ")
        + (operation.getEGenericType() == null ? "void" : typed(operation))
        + " "
        + name(operation)
        + "("
        + joined(
            "",
            operation.getEParameters(),
            each -> annotations(each, "", " ") + modifiers(each) + typed(each) + " " + name(each),
            ", ",
            "")
        + ")"
        + joined(" throws ", operation.getEGenericExceptions(), this::type, ", ", "");
  }

  private static String modifiers(ETypedElement element) {
    StringBuilder words = new StringBuilder();
    Vocabulary.MODIFIERS.forEach(
        (word, flag) -> {
          if (flag.getEContainingClass().isInstance(element) && element.eIsSet(flag)) {
            words
                .append(element.eGet(flag).equals(word.equals("readonly")) ? "!" : "")
                .append(word)
                .append(' ');
          }
        });
    return words.toString();
  }

  private String typed(ETypedElement element) {
    if (element.getEGenericType() == null) {
      throw refusal("'" + element.getName() + "' has no type; give it one");
    }
    int lower = element.getLowerBound();
    int upper = element.getUpperBound();
    String bounds = lower + ".." + (upper == -1 ? "*" : upper < 0 ? "?" : upper);
    return type(element.getEGenericType())
        + switch (bounds) {
          case "0..1" -> "";
          case "0..*" -> "[*]";
          case "1..*" -> "[+]";
          default -> "[" + (lower == upper ? Integer.toString(lower) : bounds) + "]";
        };
  }

  private String parameters(List<ETypeParameter> parameters) {
    return joined(
        "<",
        parameters,
        each -> name(each) + joined(" extends ", each.getEBounds(), this::type, " & ", ""),
        ", ",
        ">");
  }

  private String type(EGenericType type) {
    if (type.getETypeParameter() != null) {
      return name(type.getETypeParameter());
    } else if (type.getEClassifier() != null) {
      return reference(type.getEClassifier())
          + joined("<", type.getETypeArguments(), this::type, ", ", ">");
    } else if (type.getEUpperBound() != null) {
      return "? extends " + type(type.getEUpperBound());
    }
    return type.getELowerBound() == null ? "?" : "? super " + type(type.getELowerBound());
  }

  /** Returns the first spelling that leads back to the type. */
  private String reference(EClassifier type) {
    String path = name(type);
    EPackage top = TypeNames.topOf(type.getEPackage());
    List<String> spellings = new ArrayList<>();
    Vocabulary.BASIC_TYPES.forEach(
        (basic, name) ->
            spellings.addAll(name.equals(type.getName()) ? List.of(basic) : List.of()));
    for (EPackage around = type.getEPackage(); around != null; around = around.getESuperPackage()) {
      spellings.addAll(top == root ? List.of(path) : List.of());
      path = name(around) + "." + path;
    }
    spellings.add(path);
    if (top != root && top != EcorePackage.eINSTANCE && !imported.contains(top)) {
      imported.add(top);
    }
    for (String spelling : spellings) {
      if (TypeNames.find(spelling.replace("~", ""), spelling.startsWith("~"), home, imported)
          == type) {
        return spelling;
      }
    }
    throw refusal("another type hides " + path + "; rename one of them");
  }

  private String annotations(EModelElement element, String before, String after) {
    StringBuilder notes = new StringBuilder();
    for (EAnnotation annotation : element.getEAnnotations()) {
      if (!annotation.getContents().isEmpty()
          || !annotation.getReferences().isEmpty()
          || !annotation.getEAnnotations().isEmpty()) {
        losses.add("the contents and links of annotations, and annotations on them");
      }
      String source = requireNonNullElse(annotation.getSource(), "");
      String label =
          source.matches(NAME) && !Vocabulary.KEYWORDS.contains(source) ? source : quoted(source);
      for (Map.Entry<String, String> known : Vocabulary.SOURCES.entrySet()) {
        label = known.getValue().equals(source) ? known.getKey() : label;
      }
      notes.append(
          before
              + "@"
              + label
              + joined("(", annotation.getDetails(), this::detail, ", ", ")")
              + after);
    }
    return notes.toString();
  }

  private String detail(Map.Entry<String, String> detail) {
    String key = requireNonNullElse(detail.getKey(), "");
    return (key.matches(NAME) && !Vocabulary.KEYWORDS.contains(key) ? key : quoted(key))
        + "="
        + quoted(requireNonNullElse(detail.getValue(), ""));
  }

  private String extra(String key, String value) {
    return "@" + Vocabulary.EXTRAS + "(" + key + "=" + exactly(value) + ") ";
  }

  /**
   * A backslash before a quote or at the end cannot be written, and a file's line ends are not
   * kept.
   */
  private static boolean isQuotable(String value) {
    return !value.replace("\\\\", "").matches("(?s).*(\\\\(\".*)?|[\r\0].*)");
  }

  private String exactly(String value) {
    if (!isQuotable(value)) {
      throw refusal("Emfatic cannot spell the value '" + value + "'; change it");
    }
    return quoted(value);
  }

  private String quoted(String value) {
    String lines = value.replace("\r\n", "\n");
    if (!isQuotable(lines)) {
      losses.add("some backslashes and control characters in annotations");
      lines = lines.replaceAll("\\\\+(?=\"|\\z)|[\r\0]", "");
    }
    return "\"" + lines.replace("\"", "\\\"") + "\"";
  }

  private String name(ENamedElement element) {
    String name = rawName(element);
    if (!name.matches(NAME)) {
      throw refusal("Emfatic cannot spell the name '" + name + "'; rename it");
    }
    return Vocabulary.KEYWORDS.contains(name) ? "~" + name : name;
  }

  private String rawName(ENamedElement element) {
    if (element.eIsProxy()) {
      throw refusal(
          "'"
              + EcoreUtil.getURI(element)
              + "' was not found; give its metamodel with "
              + Setting.METAMODEL);
    }
    return requireNonNullElse(element.getName(), "");
  }

  private static <T> String joined(
      String start, List<T> items, Function<T, String> form, String between, String end) {
    return items.isEmpty()
        ? ""
        : items.stream().map(form).collect(Collectors.joining(between, start, end));
  }

  private InputException refusal(String reason) {
    return new InputException(
        Position.of(file.toString()),
        "cannot save the metamodel: " + reason + ", or keep it as .ecore");
  }
}
