package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.plan.Change;
import dev.cairn.dse.plan.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Turns plans into frames: one for the input and one for each step, each with the scene to draw. In
 * a frame a number stands for an object, and all other values are text. Not thread-safe.
 */
public final class Storyboard {
  /** Steps and changes, counted together. They bound the size of the file. */
  private static final int ROOM_FOR_FIRST_PLAN = 30_000;

  private static final int ROOM_FOR_OTHER_PLANS = 40_000;

  /** Of a larger model, a report has only the objects that its frames mention. */
  private static final int MOST_OBJECTS_LISTED = 100_000;

  private static final int OBJECTS_IN_SAMPLE = 6;

  private final Elements elements;
  private final LinkGraph graph;
  private final Cast cast;
  private final Scenes scenes;

  /** Reads the model, which it never changes. */
  public Storyboard(Notifier model, List<EPackage> metamodels) {
    elements = new Elements(model, metamodels);
    graph = new LinkGraph(elements);
    cast = new Cast(elements);
    scenes = new Scenes(elements, graph, cast);
  }

  /**
   * Returns the frames of each plan. Where the plans are too long, their last steps are left out.
   */
  public List<List<Json>> tell(List<List<Step>> plans) {
    List<List<Json>> frames = new ArrayList<>();
    for (List<Step> plan : plans) {
      int room = frames.isEmpty() ? ROOM_FOR_FIRST_PLAN : ROOM_FOR_OTHER_PLANS / (plans.size() - 1);
      frames.add(frames(fitting(plan, room)));
    }
    return frames;
  }

  /** Returns the number of objects in the input. */
  public int objects() {
    return elements.inputCount();
  }

  /**
   * Returns the frames of some steps, and then one of the state after them that highlights objects
   * in two ways. Unknown names are ignored.
   */
  public List<Json> point(List<Step> path, List<String> marked, List<String> involved) {
    List<Step> steps = fitting(path, ROOM_FOR_FIRST_PLAN);
    // The scene that matters comes first, while layouts are still to be had.
    Json last = highlight(steps, marked, involved);
    return Stream.concat(frames(steps).stream(), Stream.of(last)).toList();
  }

  private Json highlight(List<Step> steps, List<String> marked, List<String> involved) {
    int whole = scenes.whole(steps);
    steps.forEach(step -> step.changes().forEach(graph::apply));
    Set<Integer> all = objectsAmong(Stream.concat(marked.stream(), involved.stream()));
    int scene =
        whole != Scenes.NOT_DRAWN
            ? whole
            : scenes.around(all.isEmpty() ? sample() : all, List.of());
    graph.reset();
    return new Json()
        .with("scene", scene)
        .with("marked", objectsAmong(marked.stream()).stream().map(cast::numberOf).toList())
        .with("involved", objectsAmong(involved.stream()).stream().map(cast::numberOf).toList());
  }

  /**
   * Lays out the first scene and, until it is late, the others. Returns all that the frames refer
   * to.
   */
  public Json finish(BooleanSupplier isLate) {
    List<Json> layouts = new ArrayList<>();
    boolean isWhole = elements.inputCount() <= MOST_OBJECTS_LISTED;
    List<?> objects = cast.describeObjects(isWhole, graph);
    for (Shape shape : scenes.shapes()) {
      if (layouts.isEmpty() || !isLate.getAsBoolean()) {
        layouts.add(ElkLayout.of(shape, cast::box));
      }
    }
    return new Json()
        .with("objects", objects)
        .with("types", cast.describeTypes())
        .with("isWhole", isWhole)
        .with("scenes", scenes.data())
        .with("layouts", layouts);
  }

  private static List<Step> fitting(List<Step> steps, int room) {
    int left = room;
    for (int i = 0; i < steps.size(); i++) {
      left -= 1 + steps.get(i).changes().size();
      if (left < 0) {
        return steps.subList(0, i);
      }
    }
    return steps;
  }

  private List<Json> frames(List<Step> steps) {
    if (steps.isEmpty()) {
      return List.of(highlight(steps, List.of(), List.of()));
    }
    int whole = scenes.whole(steps);
    List<Json> frames = new ArrayList<>();
    for (Step step : steps) {
      List<Link> changed =
          step.changes().stream().flatMap(change -> graph.apply(change).stream()).toList();
      int scene =
          whole != Scenes.NOT_DRAWN ? whole : scenes.around(touched(step, changed), changed);
      if (frames.isEmpty()) {
        frames.add(new Json().with("scene", scene));
      }
      frames.add(
          new Json()
              .with("scene", scene)
              .with("rule", step.rule())
              .with("arguments", arguments(step))
              .with("changes", step.changes().stream().map(this::describe).toList()));
    }
    graph.reset();
    return frames;
  }

  private Set<Integer> touched(Step step, List<Link> changed) {
    Set<Integer> touched =
        objectsAmong(
            Stream.concat(
                step.arguments().values().stream(), step.changes().stream().map(Change::object)));
    changed.forEach(link -> Collections.addAll(touched, link.from(), link.to()));
    return touched;
  }

  private Set<Integer> objectsAmong(Stream<?> values) {
    return values
        .map(elements::find)
        .filter(object -> object != Elements.NONE)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private List<Integer> sample() {
    return IntStream.range(0, Math.min(elements.inputCount(), OBJECTS_IN_SAMPLE)).boxed().toList();
  }

  private List<?> arguments(Step step) {
    return step.arguments().entrySet().stream()
        .map(argument -> Arrays.asList(argument.getKey(), value(argument.getValue(), true)))
        .toList();
  }

  /** Returns the kind, the object, the feature, the old value and the new one. */
  private List<?> describe(Change change) {
    int object = elements.find(change.object());
    EStructuralFeature feature =
        object == Elements.NONE || change.feature() == null
            ? null
            : elements.type(object).getEStructuralFeature(change.feature());
    if (feature instanceof EAttribute) {
      if (change.newValue() != null) {
        cast.noteValue(object, feature.getName(), Values.text(change.newValue()));
      }
      cast.box(elements.type(object))
          .fitChange(feature.getName(), change.oldValue(), change.newValue());
    }
    boolean link = feature instanceof EReference;
    return Arrays.asList(
        change.kind().name(),
        value(change.object(), true),
        change.feature(),
        value(change.oldValue(), link),
        value(change.newValue(), link));
  }

  private @Nullable Object value(@Nullable Object value, boolean mayBeObject) {
    int object = mayBeObject ? elements.find(value) : Elements.NONE;
    if (object != Elements.NONE) {
      return cast.numberOf(object);
    }
    return value == null ? null : Values.text(value);
  }
}
