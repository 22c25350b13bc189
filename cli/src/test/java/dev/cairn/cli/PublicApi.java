package dev.cairn.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The promised types and members of the three libraries, as one line of text each. */
final class PublicApi {
  private static final Set<String> INHERENT_METHODS = Set.of("equals", "hashCode", "toString");

  private PublicApi() {}

  static List<Class<?>> types() {
    return ArchitectureTest.CAIRN.stream()
        .filter(type -> type.getName().matches("dev\\.cairn\\.(matcher|dse|explore)\\..*"))
        .filter(type -> !type.getName().contains(".internal."))
        .<Class<?>>map(JavaClass::reflect)
        .filter(PublicApi::isVisible)
        .toList();
  }

  static SortedSet<String> signatures() {
    return types().stream()
        .flatMap(
            type ->
                Stream.concat(headings(type), members(type))
                    .map(
                        line ->
                            type.getName()
                                + ": "
                                + line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Each supertype has a line of its own, so that a further one is an addition. */
  private static Stream<String> headings(Class<?> type) {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    Stream<Type> parents =
        Stream.concat(
            Stream.ofNullable(kind.equals("class") ? type.getGenericSuperclass() : null),
            Stream.of(type.getGenericInterfaces()));
    return Stream.concat(
        Stream.of(
            kind.equals("class") && Modifier.isFinal(type.getModifiers()) ? "final class" : kind),
        parents
            .filter(parent -> parent != Object.class)
            .map(parent -> "is a " + parent.getTypeName()));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(PublicApi::isPromised)
        .map(
            member ->
                member instanceof Executable code
                    ? code.toGenericString()
                    : ((Field) member).toGenericString())
        .map(line -> line.replace(type.getName() + ".", "").replaceFirst("^public ", ""));
  }

  private static boolean isPromised(Member member) {
    boolean constructsRecord =
        member instanceof Constructor<?> && member.getDeclaringClass().isRecord();
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic()
        && !constructsRecord
        && !member.getName().startsWith("internal")
        && !INHERENT_METHODS.contains(member.getName());
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
