package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.CloudInJava;
import dev.cairn.example.cloud.model.CloudCompNode;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedUseTest {
  @Test
  void oneProblemServesManyThreadsAndModels() throws Exception {
    Problem problem = Problem.load(LiveModel.EVACUATE);
    Explorer explorer = Explorer.of(problem).strategy(Algorithm.ASTAR);
    EPackage dynamic = LiveModel.dynamic("maintenance/datacenter.ecore");
    List<LiveModel> models =
        List.of(
            LiveModel.small(),
            LiveModel.load("maintenance/small.xmi", dynamic),
            LiveModel.load("maintenance/small.xmi", dynamic));
    EcoreUtil.delete(models.get(2).find("svc2-2", EObject.class));
    models.get(2).heard.clear();
    List<Callable<String>> jobs =
        IntStream.range(0, 18)
            .<Callable<String>>mapToObj(
                i ->
                    () ->
                        explorer
                            .explore(models.get(i / 6).resource)
                            .best()
                            .orElseThrow()
                            .toString())
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<String>> plans = pool.invokeAll(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertThat(plans.get(i).get()).isEqualTo(jobs.get(i).call());
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(models).allSatisfy(model -> assertThat(model.heard).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exploringNeverTouchesTheModel(boolean javaActions) {
    CloudModel model = CloudFactory.eINSTANCE.createCloudModel();
    LiveModel live = new LiveModel(model);
    Stream.generate(CloudFactory.eINSTANCE::createCloudNode)
        .limit(2)
        .forEach(model.getComponents()::add);
    CloudCompNode proxy = CloudFactory.eINSTANCE.createCloudNode();
    ((InternalEObject) proxy).eSetProxyURI(EcoreUtil.getURI(model.getComponents().get(0)));
    model.getComponents().get(1).getOnRelation().add(proxy);
    live.heard.clear();
    Problem declared = Problem.load(LiveModel.CLOUD);
    List<List<Adapter>> adaptersMeanwhile = new ArrayList<>();

    Result result =
        Explorer.of(javaActions ? CloudInJava.problem(declared.patterns()) : declared)
            .onSolution(plan -> adaptersMeanwhile.add(live.foreignAdapters()))
            .explore(live.domain.getResourceSet());

    assertThat(result.best()).isPresent();
    assertThat(adaptersMeanwhile).isNotEmpty().allMatch(List::isEmpty);
    assertThat(live.heard).isEmpty();
    assertThat(
            ((InternalEList<CloudCompNode>) model.getComponents().get(1).getOnRelation())
                .basicGet(0))
        .isSameAs(proxy);
  }
}
