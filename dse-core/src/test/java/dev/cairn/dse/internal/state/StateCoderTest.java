package dev.cairn.dse.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.state.CodedGraph.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StateCoderTest {
  private final Random random = new Random(1);

  @Test
  void codesAreEqualExactlyForIsomorphicGraphs() {
    List<List<Integer>> permutations = CodedGraph.permutations(6);
    Map<Set<Fact>, StateCode> byShape = new HashMap<>();
    Set<StateCode> codes = new HashSet<>();
    int repeats = 0;
    for (int round = 0; round < 1500; round++) {
      Set<Fact> facts = symmetricGraph(6);
      StateCode code = new CodedGraph(6, facts).coder().code();
      Optional<StateCode> known =
          permutations.stream()
              .map(image -> byShape.get(CodedGraph.renamed(facts, image)))
              .filter(Objects::nonNull)
              .findFirst();
      assertThat(known.isPresent() ? known.get().equals(code) : codes.add(code))
          .as("%s", facts)
          .isTrue();
      byShape.put(facts, code);
      repeats += known.isPresent() ? 1 : 0;
    }
    assertThat(repeats).isBetween(100, 1400);
  }

  @Test
  void codesSurviveRenamingAndDoNotDependOnTheEditsThatLedThere() {
    for (int round = 0; round < 600; round++) {
      int size = 2 + random.nextInt(30);
      Set<Fact> facts = symmetricGraph(size);
      CodedGraph edited = new CodedGraph(size, facts);
      for (int edit = 0; edit < 6; edit++) {
        assertThat(edited.coder().code())
            .as("%s", facts)
            .isEqualTo(
                new CodedGraph(size, CodedGraph.renamed(facts, shuffled(size))).coder().code());
        if (random.nextBoolean()) {
          edited.coder().commit();
        }
        Fact fact =
            random.nextBoolean() && !facts.isEmpty()
                ? facts.iterator().next()
                : new Fact(random.nextInt(2), random.nextInt(size), random.nextInt(size));
        edited.toggle(fact);
        if (!facts.remove(fact)) {
          facts.add(fact);
        }
      }
    }
  }

  @Test
  void tellsApartWhatColourRefinementCannot() {
    BiPredicate<Integer, Integer> ringOfSix = (a, b) -> b == 6 || (a < 6 && (a + 1) % 6 == b);
    BiPredicate<Integer, Integer> twoTriangles = (a, b) -> b == 6 || (a < 6 && a / 3 == b / 3);
    assertThat(undirected(7, ringOfSix)).isNotEqualTo(undirected(7, twoTriangles));
    // The two strongly regular graphs with parameters (16, 6, 2, 2).
    BiPredicate<Integer, Integer> rook = (a, b) -> a / 4 == b / 4 || a % 4 == b % 4;
    BiPredicate<Integer, Integer> shrikhande =
        (a, b) -> Set.of(1, 4, 5).contains((b / 4 - a / 4 + 4) % 4 * 4 + (b - a + 16) % 4);
    assertThat(undirected(16, rook))
        .isEqualTo(undirected(16, rook))
        .isNotEqualTo(undirected(16, shrikhande));
    assertThat(undirected(16, shrikhande)).isEqualTo(undirected(16, shrikhande));
  }

  @Test
  void copesWithHugeSymmetryAndLongChains() {
    BiPredicate<Integer, Integer> windmill = (a, b) -> b == 60 || a / 2 == b / 2;
    assertThat(undirected(61, windmill)).isEqualTo(undirected(61, windmill));
    List<Fact> chain = IntStream.range(1, 50_000).mapToObj(i -> new Fact(0, i - 1, i)).toList();
    assertThat(new CodedGraph(50_000, chain).coder().code())
        .isEqualTo(
            new CodedGraph(50_000, CodedGraph.renamed(chain, shuffled(50_000))).coder().code());
  }

  @Test
  void dropsOnlyActivationsThatAnAutomorphismMapsToAKeptOne() {
    List<List<Integer>> permutations = CodedGraph.permutations(6);
    int dropped = 0;
    for (int round = 0; round < 300; round++) {
      Set<Fact> facts = symmetricGraph(6);
      List<Activation> all =
          IntStream.range(0, 216)
              .mapToObj(i -> new Activation(0, new long[] {i / 36, i / 6 % 6, i % 6}))
              .toList();
      List<Activation> kept = new ArrayList<>(all);
      StateCoder coder = new CodedGraph(6, facts).coder();
      coder.commit();
      new Symmetry(coder).reduce(kept, 0);
      Set<Activation> covered =
          permutations.stream()
              .filter(image -> CodedGraph.renamed(facts, image).equals(facts))
              .flatMap(
                  image ->
                      kept.stream()
                          .map(
                              activation ->
                                  new Activation(
                                      0,
                                      Arrays.stream(activation.arguments())
                                          .map(cell -> image.get((int) cell))
                                          .toArray())))
              .collect(Collectors.toSet());
      assertThat(covered).as("%s", facts).hasSameSizeAs(all);
      dropped += all.size() - kept.size();
    }
    assertThat(dropped).isGreaterThan(10_000);
  }

  /**
   * Closes a few random facts under a random permutation, since plain random graphs have no
   * symmetry.
   */
  private Set<Fact> symmetricGraph(int size) {
    List<Integer> image = shuffled(size);
    boolean undirected = random.nextBoolean();
    Set<Fact> facts = new HashSet<>();
    for (int i = random.nextInt(5); i >= 0; i--) {
      Fact fact =
          new Fact(
              random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0,
              random.nextInt(size),
              random.nextInt(size));
      facts.add(fact);
      if (undirected && fact.kind() < 2) {
        facts.add(new Fact(fact.kind(), fact.to(), fact.from()));
      }
    }
    boolean grew = true;
    while (grew) {
      grew = facts.addAll(CodedGraph.renamed(facts, image));
    }
    return facts;
  }

  private StateCode undirected(int size, BiPredicate<Integer, Integer> joined) {
    List<Fact> facts =
        IntStream.range(0, size * size)
            .mapToObj(i -> new Fact(0, i / size, i % size))
            .filter(
                fact ->
                    fact.from() != fact.to()
                        && (joined.test(fact.from(), fact.to())
                            || joined.test(fact.to(), fact.from())))
            .toList();
    return new CodedGraph(size, CodedGraph.renamed(facts, shuffled(size))).coder().code();
  }

  private List<Integer> shuffled(int size) {
    List<Integer> image = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(image, random);
    return image;
  }
}
