package dev.cairn.examples.p2p;

import static dev.cairn.examples.dynamic.ByName.set;

import dev.cairn.examples.dynamic.ByName;
import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * Makes peer-to-peer networks of the sizes in Szabó's thesis (2012): separate groups, each a ring
 * of ten super nodes with nine clients apiece.
 */
public final class NetworkGenerator {
  private static final int SUPER_NODES_PER_GROUP = 10;
  private static final int CLIENTS_PER_SUPER_NODE = 9;

  private final EPackage metamodel;
  private final EObject network;
  private final List<EObject> nodes = new ArrayList<>();

  private NetworkGenerator(EPackage metamodel) {
    this.metamodel = metamodel;
    network = ByName.create(metamodel, "Network");
  }

  /** Takes the metamodel's file, the number of groups, and a file to write. */
  public static void main(String[] arguments) {
    if (arguments.length != 3) {
      System.err.println("usage: NetworkGenerator p2p.ecore GROUPS OUT.xmi");
      System.exit(2);
    }
    EPackage metamodel = Models.loadMetamodel(Path.of(arguments[0]));
    Models.save(generate(metamodel, Integer.parseInt(arguments[1])), Path.of(arguments[2]));
  }

  /** Returns a network of a hundred nodes for each group. */
  public static Resource generate(EPackage metamodel, int groups) {
    NetworkGenerator generator = new NetworkGenerator(metamodel);
    for (int group = 0; group < groups; group++) {
      generator.addGroup();
    }
    set(generator.network, "nodes", generator.nodes);
    Resource model = new XMIResourceImpl(URI.createURI("network.xmi"));
    model.getContents().add(generator.network);
    return model;
  }

  private void addGroup() {
    List<EObject> ring =
        Stream.generate(() -> addNode("SuperNode", "super")).limit(SUPER_NODES_PER_GROUP).toList();
    for (int i = 0; i < ring.size(); i++) {
      set(ring.get(i), "links", List.of(ring.get((i + 1) % ring.size())));
      for (int client = 0; client < CLIENTS_PER_SUPER_NODE; client++) {
        set(addNode("Client", "client"), "connection", ring.get(i));
      }
    }
  }

  private EObject addNode(String type, String prefix) {
    EObject node = ByName.create(metamodel, type);
    nodes.add(node);
    set(node, "name", prefix + nodes.size());
    return node;
  }
}
