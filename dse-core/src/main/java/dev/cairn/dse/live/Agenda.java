package dev.cairn.dse.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.Registration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * The activations of some rules on a live model. Nothing fires by itself: fire them by hand, or use
 * {@link Triggers}. Agendas share nothing, so a model can have several.
 *
 * <p>Each read answers for the model as it is then; a match that came and went between two reads is
 * never seen. Not thread-safe: use it on the thread that edits the model, and close it when done. A
 * read within an EMF notification, or after closing, throws an {@link IllegalStateException}.
 */
public final class Agenda implements AutoCloseable {
  private final QueryEngine engine;
  private final List<LifeCycle> byPriority = new ArrayList<>();
  private final List<ActivationMonitor> monitors = new ArrayList<>();

  private final Notifier model;
  private @Nullable AgendaHistory history;
  private @Nullable Registration afterCommits;

  private Agenda(Notifier model, QueryEngine engine) {
    this.model = model;
    this.engine = engine;
  }

  /**
   * Starts an agenda with no rules on an object with its contents, a resource or a resource set.
   */
  public static Agenda on(Notifier model, Patterns patterns) {
    return Domain.read(model, () -> new Agenda(model, QueryEngine.on(model, patterns)));
  }

  /** Returns the agenda's engine, for jobs that ask questions. It closes with the agenda. */
  public QueryEngine engine() {
    return engine;
  }

  /**
   * Adds a rule, whose present matches count as appeared, and returns what removes it with its
   * activations.
   *
   * @throws dev.cairn.matcher.diagnostic.InputException if there is no such pattern
   */
  public Registration add(LiveRule rule) {
    Registration removal = Domain.read(model, () -> start(rule));
    return () -> Domain.visit(model, removal::close);
  }

  private Registration start(LiveRule rule) {
    LifeCycle cycle = new LifeCycle(rule, engine.query(rule.pattern()), this::refresh, monitors);
    cycle.keepHistory(history);
    byPriority.add(cycle);
    byPriority.sort(Comparator.comparingInt(each -> each.rule().priority()));
    return () -> {
      if (byPriority.remove(cycle)) {
        cycle.close();
      }
    };
  }

  /**
   * Returns a snapshot of the enabled activations: by priority, then in the order in which the
   * rules were added, then the longest waiting first.
   */
  public List<LiveActivation> activations() {
    refresh();
    return byPriority.stream().flatMap(cycle -> cycle.enabled().stream()).toList();
  }

  /** Returns the first of {@link #activations}, without listing them. */
  public Optional<LiveActivation> next() {
    refresh();
    for (LifeCycle cycle : byPriority) {
      if (!cycle.enabled().isEmpty()) {
        return Optional.of(cycle.enabled().iterator().next());
      }
    }
    return Optional.empty();
  }

  /** Starts a monitor that holds the enabled activations; clear it to see only later ones. */
  public ActivationMonitor monitor() {
    ActivationMonitor monitor = new ActivationMonitor(this::refresh, monitors::remove);
    activations().forEach(monitor::add);
    monitors.add(monitor);
    return monitor;
  }

  /** Makes all activations inactive, with no job run, and takes all adapters off the model. */
  @Override
  public void close() {
    Domain.visit(
        model,
        () -> {
          if (afterCommits != null) {
            afterCommits.close();
            afterCommits = null;
          }
          byPriority.forEach(LifeCycle::close);
          byPriority.clear();
          engine.close();
        });
  }

  Notifier model() {
    return model;
  }

  /** From now on, what a rollback or an undo takes back counts as never having happened. */
  void keepHistory(Domain domain) {
    if (history == null) {
      refresh();
      history =
          new AgendaHistory(
              domain,
              () -> {
                if (afterCommits != null) {
                  catchUp();
                }
              });
      engine.onPending(history::edited);
      byPriority.forEach(cycle -> cycle.keepHistory(history));
      afterCommits = domain.afterCommit(this::refresh);
    }
  }

  void refresh() {
    catchUp();
    if (history != null) {
      history.afterRefresh();
    }
  }

  private void catchUp() {
    engine.flush();
    byPriority.forEach(LifeCycle::noteUpdates);
  }
}
