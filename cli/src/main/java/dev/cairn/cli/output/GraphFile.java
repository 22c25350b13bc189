package dev.cairn.cli.output;

import static java.util.Objects.requireNonNull;

import dev.cairn.explore.result.GraphListener;
import dev.cairn.explore.result.StateCount;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams a state graph to a file, in the syntax that its extension names. */
public final class GraphFile implements GraphListener {
  private final GraphSyntax syntax;
  private final Writer out;
  private @Nullable IOException failure;

  private GraphFile(GraphSyntax syntax, Writer out) {
    this.syntax = syntax;
    this.out = out;
  }

  /**
   * Runs the count with a listener that writes the file. The file appears once it is whole; if it
   * cannot, the count goes on.
   */
  public static StateCount write(
      Path file, Function<GraphListener, StateCount> count, Consumer<InputException> onFailure) {
    GraphSyntax syntax = syntaxOf(file);
    AtomicReference<StateCount> result = new AtomicReference<>();
    try {
      AtomicFiles.write(
          file,
          stream -> {
            try (Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
              GraphFile graph = new GraphFile(syntax, out);
              graph.append(syntax.start());
              result.set(count.apply(graph));
              graph.append(syntax.end());
              if (graph.failure != null) {
                throw graph.failure;
              }
            }
          });
    } catch (InputException failure) {
      if (result.get() == null) {
        throw failure;
      }
      onFailure.accept(failure);
    }
    return requireNonNull(result.get());
  }

  @Override
  public void state(int id, int depth, boolean goal) {
    append(syntax.state(id, depth, goal));
  }

  @Override
  public void transition(int source, int target, String rule, String label) {
    append(syntax.transition(source, target, rule, label));
  }

  private void append(String text) {
    try {
      if (failure == null) {
        out.write(text);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  private static GraphSyntax syntaxOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".dot") || name.endsWith(".gv")) {
      return new GraphSyntax.Dot();
    }
    if (name.endsWith(".graphml")) {
      return new GraphSyntax.GraphMl();
    }
    throw new InputException(
        Position.of(file.toString()),
        "the name must end in .dot or .graphml, which picks the format");
  }
}
