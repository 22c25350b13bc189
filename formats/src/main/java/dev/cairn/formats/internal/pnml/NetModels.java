package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.ModelResource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Net} into objects of the Petri net metamodel, and back. */
public final class NetModels {
  static final String NS_URI = "urn:cairn:petrinet";
  static final String METAMODEL = "examples/petrinet/petrinet.ecore";

  private final EPackage metamodel;
  private final Position position;
  private final EStructuralFeature name;
  private final EStructuralFeature places;
  private final EStructuralFeature transitions;
  private final EStructuralFeature id;
  private final EStructuralFeature label;
  private final EStructuralFeature tokens;
  private final EStructuralFeature place;
  private final EStructuralFeature weight;
  private final EnumMap<Net.Role, EStructuralFeature> arcs = new EnumMap<>(Net.Role.class);

  /** Faults are reported at the given position. */
  public NetModels(EPackage metamodel, Position position) {
    this.metamodel = metamodel;
    this.position = position;
    name = feature("Net", "name", "EString");
    places = feature("Net", "places", "Place");
    transitions = feature("Net", "transitions", "Transition");
    id = feature("Node", "id", "EString");
    label = feature("Node", "label", "EString");
    tokens = feature("Place", "tokens", "ELong");
    place = feature("Arc", "place", "Place");
    weight = feature("Arc", "weight", "ELong");
    arcs.put(Net.Role.INPUT, feature("Transition", "inputs", "Arc"));
    arcs.put(Net.Role.OUTPUT, feature("Transition", "outputs", "Arc"));
    arcs.put(Net.Role.INHIBITOR, feature("Transition", "inhibitors", "Arc"));
  }

  /** Returns the net as a resource in a resource set of its own. */
  public Resource toModel(Net net, URI uri) {
    ModelResource resource = new ModelResource(uri);
    fill(resource, net);
    new ResourceSetImpl().getResources().add(resource);
    return resource;
  }

  void fill(ModelResource resource, Net net) {
    EObject root = EcoreUtil.create(name.getEContainingClass());
    root.eSet(name, net.name());
    for (Net.Place source : net.places()) {
      addNode(root, places, source.id(), source.label(), resource).eSet(tokens, source.tokens());
    }
    for (Net.Transition source : net.transitions()) {
      EObject transition = addNode(root, transitions, source.id(), source.label(), resource);
      for (Net.Arc arc : source.arcs()) {
        EObject object = addChild(transition, requireNonNull(arcs.get(arc.role())));
        object.eSet(place, children(root, places).get(arc.place()));
        object.eSet(weight, arc.weight());
      }
    }
    resource.getContents().add(root);
  }

  Net toNet(EObject root) {
    Map<EObject, Integer> indexes = new HashMap<>();
    List<Net.Place> allPlaces = new ArrayList<>();
    for (EObject node : children(root, places)) {
      indexes.put(node, allPlaces.size());
      allPlaces.add(
          new Net.Place(idOf(node), (String) node.eGet(label), amount(node, node, tokens, 0)));
    }
    List<Net.Transition> allTransitions = new ArrayList<>();
    for (EObject node : children(root, transitions)) {
      List<Net.Arc> itsArcs = new ArrayList<>();
      arcs.forEach(
          (role, feature) -> {
            for (EObject arc : children(node, feature)) {
              Integer index = indexes.get((EObject) arc.eGet(place));
              if (index == null) {
                throw new InputException(
                    position,
                    "an arc of '"
                        + idOf(node)
                        + "' has no place in the net; set one, or save as XMI");
              }
              itsArcs.add(new Net.Arc(role, index, amount(node, arc, weight, 1)));
            }
          });
      allTransitions.add(new Net.Transition(idOf(node), (String) node.eGet(label), itsArcs));
    }
    return new Net((String) root.eGet(name), allPlaces, allTransitions);
  }

  private long amount(EObject node, EObject owner, EStructuralFeature feature, long least) {
    long amount = (Long) owner.eGet(feature);
    if (amount < least) {
      throw new InputException(
          position,
          "PNML cannot hold the %s %d at '%s'; save as XMI"
              .formatted(feature.getName(), amount, idOf(node)));
    }
    return amount;
  }

  private String idOf(EObject node) {
    return Objects.requireNonNullElse((String) node.eGet(id), node.eClass().getName());
  }

  private EObject addNode(
      EObject root,
      EStructuralFeature list,
      String nodeId,
      @Nullable String nodeLabel,
      ModelResource resource) {
    EObject node = addChild(root, list);
    node.eSet(id, nodeId);
    node.eSet(label, nodeLabel);
    resource.claim(nodeId, node);
    return node;
  }

  private static EObject addChild(EObject parent, EStructuralFeature list) {
    EObject child = EcoreUtil.create((EClass) list.getEType());
    children(parent, list).add(child);
    return child;
  }

  @SuppressWarnings("unchecked")
  private static List<EObject> children(EObject parent, EStructuralFeature list) {
    return (List<EObject>) parent.eGet(list);
  }

  private EStructuralFeature feature(String owner, String featureName, String type) {
    EStructuralFeature feature =
        metamodel.getEClassifier(owner) instanceof EClass found
            ? found.getEStructuralFeature(featureName)
            : null;
    if (feature == null || !type.equals(feature.getEType().getName())) {
      throw new InputException(
          position,
          "the metamodel "
              + NS_URI
              + " lacks "
              + owner
              + "."
              + featureName
              + " of type "
              + type
              + ", which PNML needs; use "
              + METAMODEL);
    }
    return feature;
  }
}
