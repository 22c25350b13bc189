package dev.cairn.example.cloud;

import dev.cairn.dse.Problem;
import dev.cairn.dse.rule.Action;
import dev.cairn.dse.rule.Rule;
import dev.cairn.example.cloud.model.CloudCompNode;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.example.cloud.model.CloudPackage;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Patterns;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * The cloud problem with its actions in Java. The patterns and params are those of the problem
 * file.
 */
public final class CloudInJava {
  private static final CloudFactory FACTORY = CloudFactory.eINSTANCE;

  private CloudInJava() {}

  /**
   * Prints the shortest plan. Run it from the project's root, or give the path of the problem file.
   */
  public static void main(String[] arguments) {
    Path file =
        Path.of(arguments.length > 0 ? arguments[0] : "cloud-example/problems/cloud/cloud.cairn");
    Problem problem =
        problem(Problem.loader().metamodels(CloudPackage.eINSTANCE).load(file).patterns());
    Result result = Explorer.of(problem).explore(FACTORY.createCloudModel());
    System.out.println(result.status());
    result.best().ifPresent(System.out::println);
  }

  /** Returns the problem over the patterns of {@code cloud.cairn}. */
  public static Problem problem(Patterns patterns) {
    return Problem.builder(patterns)
        .rule(Rule.of("addCloudNode", CloudInJava::addCloudNode).priority(5))
        .rule(
            Rule.of("addClusterToCloud", stack(FACTORY::createClusterNode, "cluster")).priority(4))
        .rule(Rule.of("addServerToSocket", stack(FACTORY::createServerNode, "server")).priority(3))
        .rule(Rule.of("addDBToServer", stack(FACTORY::createDbNode, "db")).priority(2))
        .rule(
            Rule.of("addStorageToServer", stack(FACTORY::createStorageNode, "storage")).priority(2))
        .rule(Rule.of("addAppToDB", stack(FACTORY::createAppNode, "app")).priority(1))
        .constraint("fewUnusedNodes", "count find unused(_) <= maxUnused")
        .forbid("nonClusteredDb")
        .goal("enoughDatabases", "count DbNode(_) >= databases")
        .goal("enoughApps", "count AppNode(_) >= apps")
        .goal("enoughStorage", "count StorageNode(_) >= storages")
        .ignore(CloudPackage.eINSTANCE.getCloudCompNode_Name())
        .build();
  }

  private static void addCloudNode(Match match) {
    add(FACTORY.createCloudNode(), "cloud", match.get("model", CloudModel.class));
  }

  /** Returns the action that puts a new node on all the nodes of a match. */
  private static Action stack(Supplier<CloudCompNode> kind, String prefix) {
    return match -> {
      CloudCompNode node = kind.get();
      match.values().forEach(host -> node.getOnRelation().add((CloudCompNode) host));
      add(node, prefix, node.getOnRelation().get(0).getModel());
    };
  }

  private static void add(CloudCompNode node, String prefix, CloudModel model) {
    // The name comes from the model and not from a counter, since a search undoes and repeats
    // actions.
    node.setName(prefix + (model.getComponents().size() + 1));
    model.getComponents().add(node);
  }
}
