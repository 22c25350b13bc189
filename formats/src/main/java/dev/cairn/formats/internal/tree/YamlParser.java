package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Comments;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML with SnakeYAML's parser alone, which resolves no type and constructs no object. */
final class YamlParser {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final String CORE_TAG =
      "!|tag:yaml\\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge)";

  private final ValueAssembler values;

  private YamlParser(SourceText source) {
    values = new ValueAssembler(source);
  }

  /** Returns the documents. */
  static List<Value> parse(SourceText source) {
    YamlParser parser = new YamlParser(source);
    try {
      events(source.text()).forEach(parser::accept);
    } catch (MarkedYamlEngineException e) {
      throw parser.values.fault(placeOf(e.getProblemMark()), explain(e));
    } catch (ReaderException e) {
      throw new InputException(
          source.at(Math.max(0, source.text().indexOf(e.getCodePoint()))),
          "YAML cannot hold this control character; write it in double quotes as \\u%04x"
              .formatted(e.getCodePoint()),
          e);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(Position.of(source.file()), "not valid YAML: " + e.getMessage(), e);
    }
    return parser.values.documents();
  }

  /** Tells comments from text, which in YAML takes a parser. */
  static int firstDamageOutsideComments(String text) {
    try {
      for (Event event : events(text)) {
        if (event instanceof ScalarEvent scalar
            && scalar.getValue().indexOf(Comments.DAMAGE) >= 0) {
          int start = text.offsetByCodePoints(0, scalar.getStartMark().orElseThrow().getIndex());
          int found = text.indexOf(Comments.DAMAGE, start);
          return found >= 0 ? found : text.indexOf(Comments.DAMAGE);
        }
      }
      return -1;
    } catch (YamlEngineException | IllegalArgumentException broken) {
      return text.indexOf(Comments.DAMAGE);
    }
  }

  private static Iterable<Event> events(String text) {
    // With a smaller buffer, a long scalar is copied again for each part of it.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    return new Parse(settings).parseString(text);
  }

  private static String explain(MarkedYamlEngineException fault) {
    String problem = String.valueOf(fault.getProblem());
    String advice = "check the indentation, and put a text with : or # in quotes";
    if (problem.contains("TAB")) {
      return "not valid YAML: a tab cannot stand here; indent with spaces";
    } else if (problem.contains("cannot start any token")) {
      advice = "put this text in quotes";
    } else if (problem.contains("end of stream") || problem.contains("stream end")) {
      advice = "close what starts on line " + placeOf(fault.getContextMark()).line();
    }
    return "not valid YAML: " + problem + "; " + advice;
  }

  private void accept(Event event) {
    Value.Place place = placeOf(event.getStartMark());
    String anchor =
        event instanceof NodeEvent node
            ? node.getAnchor().map(Anchor::getValue).orElse(null)
            : null;
    if (event instanceof AliasEvent alias) {
      values.alias(alias.getAlias().getValue(), place);
    } else if (event instanceof ScalarEvent scalar) {
      String tag = requireCore(scalar.getTag(), place);
      boolean isString = !scalar.isPlain() || tag.equals("!") || tag.endsWith(":str");
      boolean isNull = !isString && NULLS.contains(scalar.getValue());
      values.scalar(new Value.Scalar(isNull ? null : scalar.getValue(), isString, place), anchor);
    } else if (event instanceof MappingStartEvent mapping) {
      requireCore(mapping.getTag(), place);
      values.startMapping(place, anchor);
    } else if (event instanceof SequenceStartEvent sequence) {
      requireCore(sequence.getTag(), place);
      values.startSequence(place, anchor);
    } else if (event instanceof CollectionEndEvent) {
      values.end();
    }
  }

  private String requireCore(Optional<String> tag, Value.Place place) {
    if (tag.isPresent() && !tag.get().matches(CORE_TAG)) {
      throw values.fault(
          place,
          "the tag "
              + tag.get()
              + " means nothing here; name a class with eClass, and put a text that starts with ! in quotes");
    }
    return tag.orElse("");
  }

  private static Value.Place placeOf(Optional<Mark> mark) {
    return mark.map(at -> new Value.Place(at.getLine() + 1, at.getColumn() + 1))
        .orElse(new Value.Place(1, 1));
  }
}
