package dev.cairn.dse.validation;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.live.ChangeWatcher;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.MatchListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The violations of one constraint on a live model. */
final class Findings implements MatchListener {
  /** The matches that share a key, by their messages; the first message speaks for all. */
  private static final class Group {
    private final TreeMap<String, Map<Match, Violation>> byMessage = new TreeMap<>();
    private @Nullable Violation reported;

    @Nullable Violation current() {
      return byMessage.isEmpty()
          ? null
          : byMessage.firstEntry().getValue().values().iterator().next();
    }
  }

  private final Check check;
  private final Map<List<Object>, Group> groups = new LinkedHashMap<>();
  private final Map<Match, String> messages = new HashMap<>();
  private final ChangeWatcher<Match> reads = new ChangeWatcher<>(feature -> true);
  private Set<List<Object>> touched = new LinkedHashSet<>();

  Findings(Check check) {
    this.check = check;
  }

  @Override
  public void appeared(Match match) {
    List<EObject> read = new ArrayList<>();
    Violation violation = check.violationOf(match.values(), read);
    reads.watch(match, read);
    String before = messages.get(match);
    if (!violation.message().equals(before)) {
      Group group = touch(match);
      if (before != null) {
        remove(match, group);
      }
      messages.put(match, violation.message());
      group
          .byMessage
          .computeIfAbsent(violation.message(), unused -> new LinkedHashMap<>())
          .put(match, violation);
    }
  }

  @Override
  public void disappeared(Match match) {
    reads.release(match);
    remove(match, touch(match));
  }

  void updateMessages() {
    reads.takeAffected().forEach(this::appeared);
  }

  /** Passes on a call for each change since the last time. */
  void collectChanges(Consumer<Consumer<ViolationListener>> calls) {
    for (List<Object> identity : touched) {
      Group group = requireNonNull(groups.get(identity));
      Violation before = group.reported;
      Violation after = group.current();
      group.reported = after;
      if (after == null) {
        groups.remove(identity);
        if (before != null) {
          calls.accept(listener -> listener.disappeared(before));
        }
      } else if (before == null) {
        calls.accept(listener -> listener.appeared(after));
      } else if (!before.equals(after)) {
        calls.accept(listener -> listener.changed(before, after));
      }
    }
    touched = new LinkedHashSet<>();
  }

  /** Returns the violations as of the last {@link #updateMessages}. */
  Stream<Violation> violations() {
    return groups.values().stream().flatMap(group -> Stream.ofNullable(group.current()));
  }

  void close() {
    reads.releaseAll();
  }

  private Group touch(Match match) {
    List<Object> identity = check.identityOf(match.values());
    touched.add(identity);
    return groups.computeIfAbsent(identity, unused -> new Group());
  }

  private void remove(Match match, Group group) {
    String message = messages.remove(match);
    Map<Match, Violation> alike = requireNonNull(group.byMessage.get(message));
    alike.remove(match);
    if (alike.isEmpty()) {
      group.byMessage.remove(message);
    }
  }
}
