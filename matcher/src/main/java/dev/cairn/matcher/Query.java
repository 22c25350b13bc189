package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.live.Arguments;
import dev.cairn.matcher.internal.live.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One pattern of a {@link QueryEngine}, perhaps with some parameters bound. Each read answers for
 * the model as it is then. Not thread-safe: use it on its engine's thread.
 */
public final class Query {
  private final View view;

  /** The values of the view's key columns. */
  private final List<Object> key;

  Query(View view) {
    this(view, List.of());
  }

  private Query(View view, List<Object> key) {
    this.view = view;
    this.key = key;
  }

  /** Returns the names of all parameters, in order. */
  public List<String> parameters() {
    return view.parameters();
  }

  /**
   * Returns the query for those matches in which the parameter has this value; this one stays as it
   * is. Reads of it use an index. An object outside the model has no match.
   *
   * @throws IllegalArgumentException if there is no such parameter, it is bound already, or the
   *     value is not of its type
   */
  public Query with(String parameter, Object value) {
    int column = parameters().indexOf(parameter);
    if (column < 0) {
      throw new IllegalArgumentException(
          view.pattern() + " has no parameter '" + parameter + "'; it has " + parameters());
    }
    View narrower = view.read(() -> view.keyedAlsoBy(column));
    List<Object> values = new ArrayList<>(key);
    values.add(
        narrower.keyColumns().indexOf(column), Arguments.checked(view.pattern(), column, value));
    return new Query(narrower, values);
  }

  /**
   * Returns a snapshot of the matches. The same model, edits and reads give the same order, on
   * every back end.
   */
  public List<Match> matches() {
    return view.read(() -> view.rows(key)).stream().map(this::match).toList();
  }

  /** Returns the number of matches, without listing them. */
  public int count() {
    return view.read(() -> view.count(key));
  }

  /** Tells whether there is a match. */
  public boolean exists() {
    return view.read(() -> view.exists(key));
  }

  /** Returns one match, if there is any. Which one may depend on the back end. */
  public Optional<Match> any() {
    return view.read(() -> view.anyRow(key)).map(this::match);
  }

  /**
   * Evaluates the whole pattern, and returns its plan with the size of each node. The text is for
   * people, and may change in any release.
   */
  public String explain() {
    return view.read(view::explain);
  }

  /** Tells the listener of the changes from now on. */
  public Registration listen(MatchListener listener) {
    return register(listener, false);
  }

  /** Like {@link #listen}, but the next flush also reports the existing matches as new. */
  public Registration replayAndListen(MatchListener listener) {
    return register(listener, true);
  }

  private Registration register(MatchListener listener, boolean replay) {
    requireNonNull(listener);
    Runnable removal =
        view.read(
            () ->
                view.listen(
                    key,
                    replay,
                    (row, appeared) -> {
                      if (appeared) {
                        listener.appeared(match(row));
                      } else {
                        listener.disappeared(match(row));
                      }
                    }));
    return removal::run;
  }

  private Match match(List<Object> row) {
    return Match.internalOf(view.pattern().name(), parameters(), row);
  }
}
