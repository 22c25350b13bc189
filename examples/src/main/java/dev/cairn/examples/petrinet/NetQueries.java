package dev.cairn.examples.petrinet;

import static java.util.Objects.requireNonNull;

import dev.cairn.formats.internal.pnml.Net;
import dev.cairn.formats.internal.pnml.PnmlWriter;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Patterns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * Writes the nets of a model as PNML, finding their parts through queries. As thread-safe as those.
 */
public final class NetQueries {
  private static final String PATTERNS =
      """
      pattern place(net: Net, place: Place, id: java String, tokens: java Long) {
          Net.places(net, place);
          Place.id(place, id);
          Place.tokens(place, tokens);
      }
      pattern transition(net: Net, transition: Transition, id: java String) {
          Net.transitions(net, transition);
          Transition.id(transition, id);
      }
      private pattern role(transition: Transition, arc: Arc, role: java String) {
          Transition.inputs(transition, arc); role == "INPUT";
      } or {
          Transition.outputs(transition, arc); role == "OUTPUT";
      } or {
          Transition.inhibitors(transition, arc); role == "INHIBITOR";
      }
      pattern arc(transition: Transition, arc: Arc, role: java String, place: Place, weight: java Long) {
          find role(transition, arc, role);
          Arc.place(arc, place);
          Arc.weight(arc, weight);
      }
      """;

  /** Gives access to the matches of a pattern by the value of one parameter. */
  public interface Indexes {
    /** Returns what lists the matches in which the parameter is a given object. */
    Function<EObject, List<Match>> of(String pattern, String parameter);
  }

  private final Function<EObject, List<Match>> places;
  private final Function<EObject, List<Match>> transitions;
  private final Function<EObject, List<Match>> arcs;

  /** Takes indexes over the {@link #patterns}. */
  public NetQueries(Indexes indexes) {
    places = indexes.of("place", "net");
    transitions = indexes.of("transition", "net");
    arcs = indexes.of("arc", "transition");
  }

  /** Compiles the patterns that find the places, transitions and arcs of a net. */
  public static Patterns patterns(EPackage metamodel) {
    return Patterns.parse(PATTERNS, metamodel);
  }

  /** Returns the PNML of a net in which each node has an id, and each arc a place of that net. */
  public String toPnml(EObject net) {
    Map<EObject, Integer> numbers = new HashMap<>();
    List<Net.Place> itsPlaces = new ArrayList<>();
    for (Match match : places.apply(net)) {
      EObject place = match.get("place", EObject.class);
      numbers.put(place, itsPlaces.size());
      itsPlaces.add(
          new Net.Place(
              match.get("id", String.class),
              text(place, "label"),
              match.get("tokens", Long.class)));
    }
    List<Net.Transition> itsTransitions = new ArrayList<>();
    for (Match match : transitions.apply(net)) {
      EObject transition = match.get("transition", EObject.class);
      itsTransitions.add(
          new Net.Transition(
              match.get("id", String.class),
              text(transition, "label"),
              arcs.apply(transition).stream().map(arc -> toArc(arc, numbers)).toList()));
    }
    return PnmlWriter.write(new Net(text(net, "name"), itsPlaces, itsTransitions));
  }

  private static Net.Arc toArc(Match arc, Map<EObject, Integer> placeNumbers) {
    return new Net.Arc(
        Net.Role.valueOf(arc.get("role", String.class)),
        requireNonNull(placeNumbers.get(arc.get("place", EObject.class)), "an arc leaves its net"),
        arc.get("weight", Long.class));
  }

  /** An optional text is read from the object, since a pattern has no match for a missing value. */
  private static @Nullable String text(EObject object, String attribute) {
    return (String) object.eGet(object.eClass().getEStructuralFeature(attribute));
  }
}
