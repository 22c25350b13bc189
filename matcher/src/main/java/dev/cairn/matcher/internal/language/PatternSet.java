package dev.cairn.matcher.internal.language;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.expressions.Locals;
import dev.cairn.matcher.internal.language.names.ReadLog;
import dev.cairn.matcher.internal.language.names.Warning;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.ExpressionParser;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.limit.CannotRunException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/** The checked patterns of a text and of what it includes. Immutable and thread-safe. */
public final class PatternSet {
  /**
   * A declared pattern. The pattern of a rule is public.
   *
   * @param obstacle why Cairn cannot run it, if so; the pattern then has only its name
   */
  public record Entry(
      Pattern pattern,
      String qualifiedName,
      boolean isPublic,
      List<Annotation> annotations,
      @Nullable CannotRunException obstacle) {
    boolean isStoppedAt(Position position) {
      return obstacle != null && obstacle.position().equals(position);
    }

    /** Returns the pattern, for a job that needs it. */
    public Pattern requireRunnable() {
      if (obstacle != null) {
        throw new CannotRunException(obstacle.position(), obstacle.reason());
      }
      return pattern;
    }
  }

  private final List<Entry> entries;
  private final List<EPackage> packages;
  private final List<Warning> warnings;
  private final @Nullable Path model;
  private final List<Path> files;
  private final Map<String, String> params;

  /** Fills caches as it resolves names, so it is used under its own lock. */
  private final Relations relations;

  PatternSet(
      List<Entry> entries,
      List<EPackage> packages,
      List<Warning> warnings,
      @Nullable Path model,
      List<Path> files,
      Map<String, String> params,
      Relations relations) {
    this.params = params;
    this.entries = List.copyOf(entries);
    this.packages = packages;
    this.warnings = warnings;
    this.model = model;
    this.files = files;
    this.relations = relations;
  }

  /** Returns the declarations in order, those of an included file first. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns all declared patterns that can run, private ones included. */
  public List<Pattern> patterns() {
    return entries.stream().filter(entry -> entry.obstacle() == null).map(Entry::pattern).toList();
  }

  /** Returns the names of the public patterns: simple ones, unless two patterns share theirs. */
  public List<String> names() {
    return entries.stream()
        .filter(Entry::isPublic)
        .map(
            entry ->
                matching(entry.pattern().name()).size() == 1
                    ? entry.pattern().name()
                    : entry.qualifiedName())
        .toList();
  }

  /** Finds a pattern by its simple or qualified name; a public one hides a private one. */
  public Optional<Pattern> find(String name) {
    List<Entry> found = matching(name);
    return found.size() == 1 ? Optional.of(found.get(0).requireRunnable()) : Optional.empty();
  }

  /** Like {@link #find}, for a rule or goal made in Java; throws with a suggestion for the name. */
  public Pattern require(String name) {
    Pattern pattern = named(name);
    reads().noteCall(pattern);
    return pattern;
  }

  /** The same for a query, which must read no flawed part of the files of its model. */
  public Pattern requireOn(Notifier model, String name) {
    Pattern pattern = named(name);
    Flaws.requireNoneRead(new Scope(model).resources(), () -> reads().of(pattern));
    return pattern;
  }

  private Pattern named(String name) {
    List<Entry> found = matching(name);
    if (found.size() == 1) {
      return found.get(0).requireRunnable();
    }
    String known = entries.isEmpty() ? "" : "; the patterns are " + String.join(", ", names());
    throw new InputException(
        Position.of(relations.scope().file().name()),
        found.isEmpty()
            ? "there is no pattern '" + name + "'" + Spelling.hint(name, names(), known)
            : "'"
                + name
                + "' is ambiguous; write "
                + found.get(0).qualifiedName()
                + " or "
                + found.get(1).qualifiedName());
  }

  /** Refuses a job that uses the rules, goals and the like, if they cannot run on a model. */
  public void requireRunnableOn(Notifier model) {
    reads().requireRunnableDeclarations();
    Flaws.requireNoneRead(new Scope(model).resources(), reads()::ofDeclarations);
  }

  private ReadLog reads() {
    return relations.scope().library().reads();
  }

  /** Returns the packages that were imported or given. */
  public List<EPackage> packages() {
    return packages;
  }

  /** Returns the value of each param, as text. */
  public Map<String, String> params() {
    return params;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the text files that were read. */
  public List<Path> files() {
    return files;
  }

  /** Returns the metamodels and models so far that had to be searched for, by their URIs. */
  public Map<String, Path> foundFiles() {
    return relations.scope().library().metamodels().foundFiles();
  }

  /** Returns the file that a {@code model} declaration names. */
  public @Nullable Path model() {
    return model;
  }

  /**
   * Compiles a boolean expression as if it stood in the root file.
   *
   * @param origin names the expression in messages, as in "goal done"
   * @param slots the variables that it sees, in the order of its frame
   */
  public Expr condition(String origin, String text, List<Parameter> slots) {
    return compile(
        origin, text, slots, (checker, node) -> checker.condition(node, "the expression"));
  }

  /** Like {@link #condition}, for a number; its type is Integer, Long or Double. */
  public Expr number(String origin, String text, List<Parameter> slots) {
    return compile(origin, text, slots, (checker, node) -> checker.number(node, "the expression"));
  }

  /** Like {@link #condition}, for a value of any type. */
  public Expr expression(String origin, String text, List<Parameter> slots) {
    return compile(origin, text, slots, ExpressionChecker::check);
  }

  private Expr compile(
      String origin,
      String text,
      List<Parameter> slots,
      BiFunction<ExpressionChecker, Node, Expr> check) {
    Node node = ExpressionParser.parse(origin, text);
    synchronized (relations) {
      return check.apply(
          new ExpressionChecker(relations, new Locals(relations.scope(), slots, Set.of(), false)),
          node);
    }
  }

  private List<Entry> matching(String name) {
    List<Entry> found =
        entries.stream()
            .filter(entry -> entry.isPublic() && entry.qualifiedName().equals(name))
            .toList();
    if (!found.isEmpty()) {
      return found;
    }
    found =
        entries.stream()
            .filter(
                entry -> entry.qualifiedName().equals(name) || entry.pattern().name().equals(name))
            .toList();
    return found.stream().anyMatch(Entry::isPublic)
        ? found.stream().filter(Entry::isPublic).toList()
        : found;
  }
}
