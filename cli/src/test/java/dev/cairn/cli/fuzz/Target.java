package dev.cairn.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.cairn.cli.command.Commands;
import dev.cairn.cli.console.Console;
import dev.cairn.dse.PlanFiles;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.validation.Validator;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * A reader under test, with what comes behind it. It may refuse its input and fail no other way.
 */
enum Target {
  PROBLEM("input.cairn") {
    @Override
    void read(Path input, Samples samples) {
      Problem problem = Problem.load(input);
      Resource model = problem.loadModel(samples.file("site.xmi"));
      Validator.of(problem.patterns()).validate(model);
      assertThat(Stream.of(MatcherBackend.values()).map(backend -> counts(problem, model, backend)))
          .containsOnly(counts(problem, model, MatcherBackend.RETE));
      exploreALittle(problem, model);
    }
  },
  MODEL("input.xmi") {
    @Override
    void read(Path input, Samples samples) {
      useAndSave(samples.site(), input, samples.file("saved.xmi"));
    }
  },
  METAMODEL("input.ecore") {
    @Override
    void read(Path input, Samples samples) {
      Problem problem = Problem.loader().metamodel(input).load(samples.file("bare.cairn"));
      useAndSave(problem, samples.file("site.xmi"), samples.file("saved.xmi"));
    }
  },
  PNML("input.pnml") {
    @Override
    void read(Path input, Samples samples) {
      useAndSave(samples.petriNet(), input, samples.file("saved.pnml"));
    }
  },
  YAML("input.yaml") {
    @Override
    void read(Path input, Samples samples) {
      useAndSave(samples.site(), input, samples.file("saved.yaml"));
    }
  },
  JSON("input.json") {
    @Override
    void read(Path input, Samples samples) {
      useAndSave(samples.site(), input, samples.file("saved.json"));
    }
  },
  EMFATIC("input.emf") {
    @Override
    void read(Path input, Samples samples) {
      Path copy = samples.file("saved.emf");
      Models.save(Models.load(input), copy);
      assertThatCode(() -> Models.load(copy))
          .as("reading a saved metamodel")
          .doesNotThrowAnyException();
      METAMODEL.read(input, samples);
    }
  },
  SCHEMA("input.xml") {
    @Override
    void read(Path input, Samples samples) {
      useAndSave(samples.library(), input, samples.file("saved.xml"));
    }
  },
  PLAN("input.json") {
    @Override
    void read(Path input, Samples samples) {
      Problem problem = samples.site();
      List<Step> steps = PlanFiles.readSteps(input, problem);
      try {
        PlanFiles.toJson(problem.replay(steps, problem.loadModel(samples.file("site.xmi"))));
      } catch (PlanException invalid) {
        assertThat(invalid.step()).isBetween(0, steps.size());
      }
    }
  },
  /** The first line is the value of --timeout, and each other line one of --set. */
  OPTIONS("input.txt") {
    @Override
    void read(Path input, Samples samples) {
      List<String> words =
          new ArrayList<>(
              List.of("states", samples.file("site.cairn").toString(), "--max-states=2"));
      List<String> lines = TextFiles.read(input).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        words.add((i == 0 ? "--timeout=" : "--set=") + lines.get(i));
      }
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      int code =
          Commands.run(
              new Console(OutputStream.nullOutputStream(), err, false),
              words.toArray(String[]::new));
      assertThat(code).as(err.toString(StandardCharsets.UTF_8)).isIn(0, 2, 3);
    }
  };

  private final String fileName;

  Target(String fileName) {
    this.fileName = fileName;
  }

  abstract void read(Path input, Samples samples);

  /** Returns whether the input was accepted. */
  boolean accepts(byte[] content, Samples samples) throws IOException {
    try {
      read(Files.write(samples.file(fileName), content), samples);
      return true;
    } catch (InputException refusal) {
      assertThat(refusal.reason()).isNotBlank();
      return false;
    }
  }

  Path corpus() {
    return Samples.FOLDER.resolve(name().toLowerCase(Locale.ROOT));
  }

  private static List<Long> counts(Problem problem, Resource model, MatcherBackend backend) {
    try (QueryEngine engine = QueryEngine.on(model, problem.patterns(), backend)) {
      return problem.patterns().names().stream().map(name -> (long) engine.count(name)).toList();
    }
  }

  private static void exploreALittle(Problem problem, Resource model) {
    Explorer.of(problem).maxStates(4).selfCheck(true).countStates(model);
  }

  private static void useAndSave(Problem problem, Path input, Path copy) {
    Resource model = problem.loadModelWithLines(input);
    exploreALittle(problem, model);
    Models.save(model, copy);
    assertThatCode(() -> problem.loadModel(copy))
        .as("reading a saved model")
        .doesNotThrowAnyException();
  }
}
