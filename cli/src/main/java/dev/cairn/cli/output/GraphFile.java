package dev.cairn.cli.output;

import static java.util.Objects.requireNonNull;

import dev.cairn.explore.result.GraphListener;
import dev.cairn.explore.result.StateCount;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Streams a state graph to a file, in the syntax that its extension names. */
public final class GraphFile implements GraphListener {
  private final GraphSyntax syntax;
  private final Writer out;

  private GraphFile(GraphSyntax syntax, Writer out) {
    this.syntax = syntax;
    this.out = out;
  }

  /** Runs the count with a listener that writes the file. The file appears once it is whole. */
  public static StateCount write(Path file, Function<GraphListener, StateCount> count) {
    GraphSyntax syntax = syntaxOf(file);
    AtomicReference<StateCount> result = new AtomicReference<>();
    AtomicFiles.write(
        file,
        stream -> {
          try (Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
            out.write(syntax.start());
            result.set(count.apply(new GraphFile(syntax, out)));
            out.write(syntax.end());
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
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
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
