package dev.cairn.examples.orm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.dse.live.Transformation;
import dev.cairn.dse.live.Triggers;
import dev.cairn.examples.dynamic.ByName;
import dev.cairn.examples.dynamic.CaseStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MappingTest {
  private static final int ATTRIBUTES = 4;

  /** The rules fired, and the reads and writes of model objects. */
  private record Work(long steps, long accesses) {}

  private final CaseStudy study = CaseStudy.named("orm");
  private final Problem problem = study.problem(Map.of());
  private long accesses;

  @BeforeEach
  void countAccesses() {
    study
        .metamodel()
        .setEFactoryInstance(
            new EFactoryImpl() {
              @Override
              protected EObject basicCreate(EClass type) {
                return new DynamicEObjectImpl(type) {
                  @Override
                  public Object dynamicGet(int feature) {
                    accesses++;
                    return super.dynamicGet(feature);
                  }
                };
              }
            });
  }

  @Test
  void thePapersLargestMappingIsSynchronisedWithWorkLinearInTheEdits() {
    EObject large = diagram(150);
    assertThat(large.eAllContents()).toIterable().hasSize(67_800);
    Work small = synchroniseAfterThePapersEdits(diagram(30));
    Work work = synchroniseAfterThePapersEdits(large);

    long dropped = 50 + (150 * 149 - 100 * 99) + 100 * 99 / 5;
    long renamed = 100 * ATTRIBUTES / 2;
    // A new association takes a table, two columns and two foreign keys.
    long added = 1 + ATTRIBUTES + 5 * 101 * 100;
    assertThat(work.steps()).isEqualTo(dropped + renamed + added);
    assertThat(work.accesses() / work.steps())
        .isBetween(1L, small.accesses() / small.steps() * 11 / 10);

    EObject afresh = diagram(150);
    DiagramGenerator.edit(afresh, ATTRIBUTES);
    Transformation.of(problem).run(afresh);
    assertThat(schemaOf(large)).isEqualTo(schemaOf(afresh)).isEqualTo(schemaWantedBy(afresh));
  }

  @Test
  void aSmallEditTakesTheSameWorkInAnyDiagram() {
    assertThat(workOfARename(diagram(30)))
        .isEqualTo(workOfARename(diagram(3)))
        .extracting(Work::steps)
        .isEqualTo(1L);
  }

  @Test
  void followsRandomEdits() {
    Random random = new Random(1);
    EObject project = diagram(5);
    List<EObject> all = new ArrayList<>();
    project.eAllContents().forEachRemaining(all::add);
    List<EObject> classes = List.copyOf(ByName.list(project, "classes"));
    try (Triggers triggers = Triggers.on(project, problem)) {
      for (int edit = 0; edit < 500; edit++) {
        EObject some = all.get(random.nextInt(all.size()));
        EObject type = classes.get(random.nextInt(classes.size()));
        if (random.nextInt(8) == 0) {
          EcoreUtil.remove(some);
        } else if (random.nextBoolean()) {
          ByName.set(some, "name", "n" + edit);
        } else {
          switch (some.eClass().getName()) {
            case "End" -> ByName.set(some, "type", type);
            case "Attribute" -> ByName.list(type, "members").add(some);
            default -> ByName.list(project, "classes").add(type);
          }
        }
        triggers.fireAll();
        assertThat(schemaOf(project)).isEqualTo(schemaWantedBy(project));
      }
    }
  }

  private Work synchroniseAfterThePapersEdits(EObject project) {
    return synchronise(project, () -> DiagramGenerator.edit(project, ATTRIBUTES));
  }

  private Work workOfARename(EObject project) {
    return synchronise(
        project, () -> ByName.set(ByName.list(project, "classes").get(0), "name", "Other"));
  }

  private Work synchronise(EObject project, Runnable edits) {
    try (Triggers triggers = Triggers.on(project, problem).limit(Long.MAX_VALUE)) {
      triggers.fireAll();
      edits.run();
      accesses = 0;
      long steps = triggers.fireAll();
      return new Work(steps, accesses);
    }
  }

  private EObject diagram(int classes) {
    return DiagramGenerator.generate(study.metamodel(), classes, ATTRIBUTES);
  }

  private static List<String> schemaOf(EObject project) {
    return ByName.list(project, "tables").stream()
        .map(
            table ->
                describe(
                    table,
                    ByName.get(table, "key") != null,
                    ByName.list(table, "columns"),
                    column -> ByName.target(column, "references")))
        .sorted()
        .toList();
  }

  /** Reads the schema straight off the diagram, with no rule. */
  private static List<String> schemaWantedBy(EObject project) {
    return Stream.of("classes", "associations")
        .flatMap(
            kind ->
                ByName.list(project, kind).stream()
                    .map(
                        owner ->
                            describe(
                                owner,
                                kind.equals("classes"),
                                ByName.list(owner, "members"),
                                member ->
                                    member.eCrossReferences().stream()
                                        .filter(type -> type.eContainer() == project)
                                        .findAny()
                                        .orElse(null))))
        .sorted()
        .toList();
  }

  private static String describe(
      EObject table, boolean hasKey, List<EObject> columns, UnaryOperator<EObject> target) {
    return nameOf(table)
        + (hasKey ? "*" : "")
        + columns.stream()
            .map(column -> nameOf(column) + ">" + nameOf(target.apply(column)))
            .sorted()
            .toList();
  }

  private static Object nameOf(@Nullable EObject named) {
    return named == null ? "" : ByName.get(named, "name");
  }
}
