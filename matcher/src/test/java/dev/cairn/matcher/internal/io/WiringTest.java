package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.list;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WiringTest {
  private SampleFiles files;
  private EPackage tree;

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder);
    tree = Models.loadMetamodel(files.treeEcore());
  }

  @Test
  void readsWhatStockEmfWroteInTheSameOrder() throws IOException {
    EClass node = (EClass) tree.getEClassifier("Node");
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Path file = files.folder().resolve("m.xmi");
      Resource stock = new XMIResourceImpl(Locations.uriOf(file));
      List<EObject> nodes = new ArrayList<>(List.of(EcoreUtil.create(node)));
      stock.getContents().add(nodes.get(0));
      for (int i = 0; i < 200; i++) {
        EObject from = nodes.get(random.nextInt(Math.min(4, nodes.size())));
        String feature = List.of("children", "friends", "staff").get(random.nextInt(3));
        if (feature.equals("children")) {
          nodes.add(EcoreUtil.create(node));
        }
        EObject to =
            nodes.get(feature.equals("children") ? nodes.size() - 1 : random.nextInt(nodes.size()));
        StoredValues.list(from, node.getEStructuralFeature(feature)).add(to);
      }
      stock.save(Map.of());

      assertThat(EcoreUtil.equals(Models.load(file, tree).getContents(), stock.getContents()))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  /** With a search for each link, this takes minutes; the benchmarks have the times. */
  @Test
  void loadsAndSavesALongListWithItsOpposite() {
    int size = 160_000;
    String links =
        IntStream.range(0, size)
            .mapToObj(i -> "//@children." + (size - i))
            .collect(Collectors.joining(" "));
    Path file =
        files.model(
            "m.xmi",
            "<children staff='" + links + "'/>" + "<children boss='//@children.0'/>".repeat(size));

    Models.save(Models.load(file, tree), file);

    List<Object> children = list(Models.load(file, tree).getContents().get(0), "children");
    List<Object> reversed = new ArrayList<>(children.subList(1, size + 1));
    Collections.reverse(reversed);
    assertThat(list(children.get(0), "staff").equals(reversed)).isTrue();
  }
}
