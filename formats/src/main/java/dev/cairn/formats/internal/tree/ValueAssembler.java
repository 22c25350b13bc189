package dev.cairn.formats.internal.tree;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds values from a parser's events, within the limits on depth and on aliases. */
final class ValueAssembler {
  /** Models are built and written by recursion, and any thread has the stack for this. */
  static final int DEEPEST = 500;

  private static final long MOST_REPEATED = 1_000_000;
  private static final String MERGE = "<<";

  /** A value, with its size and depth when all aliases are written out. */
  private record Measured(Value value, long size, int depth) {}

  private static final class Open {
    final Value value;
    final @Nullable String anchor;
    final List<Value> merged = new ArrayList<>();
    Value.@Nullable Scalar key;
    long size = 1;
    int depth = 1;

    Open(Value value, @Nullable String anchor) {
      this.value = value;
      this.anchor = anchor;
    }
  }

  private final SourceText source;
  private final List<Value> documents = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Measured> anchors = new HashMap<>();
  private long repeated;

  ValueAssembler(SourceText source) {
    this.source = source;
  }

  List<Value> documents() {
    return documents;
  }

  void scalar(Value.Scalar scalar, @Nullable String anchor) {
    add(new Measured(scalar, 1, 0), anchor);
  }

  void startSequence(Value.Place place, @Nullable String anchor) {
    start(new Value.Sequence(new ArrayList<>(), place), anchor);
  }

  void startMapping(Value.Place place, @Nullable String anchor) {
    start(new Value.Mapping(new LinkedHashMap<>(), place), anchor);
  }

  void end() {
    Open done = open.pop();
    for (Value defaults : done.merged) {
      if (!(defaults instanceof Value.Mapping others)) {
        throw fault(defaults.place(), "'<<' merges mappings; give it an alias of one");
      }
      others.members().forEach(((Value.Mapping) done.value).members()::putIfAbsent);
    }
    add(new Measured(done.value, done.size, done.depth), done.anchor);
  }

  void alias(String anchor, Value.Place place) {
    Measured target = anchors.get(anchor);
    if (target == null) {
      throw fault(
          place,
          "no complete value before this one has the anchor &"
              + anchor
              + "; link to an object by its ID, and put a text that starts with * in quotes");
    }
    repeated += target.size;
    if (repeated > MOST_REPEATED) {
      throw fault(
          place, "aliases repeat more than the limit of 1,000,000 values; link by ID instead");
    }
    requireRoom(target.depth, place);
    add(target, null);
  }

  InputException fault(Value.Place place, String reason) {
    return new InputException(source.at(place.line(), place.column()), reason);
  }

  private void start(Value value, @Nullable String anchor) {
    requireRoom(1, value.place());
    if (anchor != null) {
      anchors.remove(anchor);
    }
    open.push(new Open(value, anchor));
  }

  private void requireRoom(int depth, Value.Place place) {
    if (open.size() + depth > DEEPEST) {
      throw fault(
          place,
          "values are nested deeper than the limit of "
              + DEEPEST
              + " levels; link objects by ID, or use XMI");
    }
  }

  private void add(Measured item, @Nullable String anchor) {
    if (anchor != null) {
      anchors.put(anchor, item);
    }
    Open parent = open.peek();
    if (parent == null) {
      documents.add(item.value);
      return;
    }
    parent.size += item.size;
    parent.depth = Math.max(parent.depth, item.depth + 1);
    if (parent.value instanceof Value.Sequence list) {
      list.items().add(item.value);
    } else if (parent.key != null) {
      put(parent, parent.key, item.value);
      parent.key = null;
    } else if (item.value instanceof Value.Scalar key) {
      parent.key = key;
    } else {
      throw fault(
          item.value.place(), "a key must be the name of a feature, and not a list or a mapping");
    }
  }

  private void put(Open parent, Value.Scalar key, Value value) {
    String name = requireNonNullElse(key.text(), "null");
    if (name.equals(MERGE) && !key.isString()) {
      parent.merged.addAll(value instanceof Value.Sequence all ? all.items() : List.of(value));
      return;
    }
    Value.Member earlier =
        ((Value.Mapping) parent.value)
            .members()
            .putIfAbsent(name, new Value.Member(key.place(), value));
    if (earlier != null) {
      throw fault(
          key.place(),
          "'"
              + name
              + "' is already given on line "
              + earlier.key().line()
              + "; remove one, or start a new object");
    }
  }
}
