package dev.cairn.matcher.internal.language.bodies;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.names.Library;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.relations.FeatureSources;
import dev.cairn.matcher.internal.language.relations.GeneratedPatterns;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Checks each pattern after those that it calls. Patterns that call each other go together. */
public final class Linker {
  /** Engines build and update their networks by recursion over calls. */
  private static final int DEEPEST_CALL = 100;

  private final Library library;
  private final GeneratedPatterns generated = new GeneratedPatterns();
  private final Map<PatternSymbol, Pattern> checked = new HashMap<>();
  private final Map<PatternSymbol, Integer> heights = new HashMap<>();

  /** Checking an expression that reads a derived feature checks its pattern in between. */
  private final Set<PatternSymbol> pending = new HashSet<>();

  public Linker(Library library) {
    this.library = library;
  }

  public Relations relations(FileSyntax file) {
    return relations(file, this::pattern);
  }

  public Pattern pattern(PatternSymbol symbol) {
    if (!checked.containsKey(symbol)) {
      visit(symbol, new ArrayList<>(), pending.size());
    }
    Pattern pattern = requireNonNull(checked.get(symbol));
    library.reads().noteCall(pattern);
    return pattern;
  }

  Relations relations(FileSyntax file, Function<PatternSymbol, Pattern> patterns) {
    return new Relations(library.scope(file), generated, patterns, pending::contains);
  }

  List<Calls.Call> calls(PatternSymbol symbol) {
    List<Calls.Call> calls = new ArrayList<>();
    symbol
        .syntax()
        .bodies()
        .forEach(body -> calls.addAll(Calls.in(body, relations(symbol.file()))));
    return calls;
  }

  /** Tarjan's search; returns the lowest place on the stack that the pattern reaches. */
  private int visit(PatternSymbol symbol, List<PatternSymbol> stack, int depth) {
    requireShallow(symbol, depth);
    if (pending.contains(symbol)) {
      throw FeatureSources.readsItself(symbol, symbol.syntax().name().position());
    }
    int place = stack.size();
    int lowest = place;
    stack.add(symbol);
    for (Calls.Call call : calls(symbol)) {
      if (!checked.containsKey(call.callee())) {
        int onStack = stack.indexOf(call.callee());
        lowest = Math.min(lowest, onStack >= 0 ? onStack : visit(call.callee(), stack, depth + 1));
      }
    }
    if (lowest == place) {
      List<PatternSymbol> members = stack.subList(place, stack.size());
      check(List.copyOf(members));
      members.clear();
    }
    return lowest;
  }

  private void check(List<PatternSymbol> members) {
    int below = 0;
    boolean recursive = false;
    boolean safe =
        members.stream().anyMatch(member -> member.syntax().hasAnnotation("SafeRecursion"));
    for (PatternSymbol member : members) {
      for (Calls.Call call : calls(member)) {
        below = Math.max(below, heights.getOrDefault(call.callee(), 0));
        if (members.contains(call.callee())) {
          recursive = true;
          if (!safe) {
            requireMonotone(member, call);
          }
        }
      }
    }
    requireShallow(members.get(0), below);
    pending.addAll(members);
    try {
      boolean isRecursive = recursive;
      checked.putAll(
          library.reads().ofGroup(() -> new PatternGroup(members, this).check(isRecursive)));
    } finally {
      members.forEach(pending::remove);
    }
    for (PatternSymbol member : members) {
      heights.put(member, below + members.size());
    }
  }

  private static void requireMonotone(PatternSymbol caller, Calls.Call call) {
    if (call.under() != null) {
      throw new InputException(
          call.position(),
          "'"
              + caller.name()
              + "' depends on itself through "
              + call.under()
              + ", so its matches may not be defined; if the data is well-founded, annotate it with @SafeRecursion");
    }
  }

  private static void requireShallow(PatternSymbol symbol, int depth) {
    if (depth >= DEEPEST_CALL) {
      throw new InputException(
          symbol.syntax().name().position(),
          "patterns call each other more than " + DEEPEST_CALL + " levels deep; flatten them");
    }
  }
}
