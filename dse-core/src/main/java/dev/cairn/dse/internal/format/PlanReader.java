package dev.cairn.dse.internal.format;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.io.NearestName;
import dev.cairn.matcher.internal.pattern.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the steps of a plan file, and checks that a problem has their rules. */
public final class PlanReader {
  private static final String A_PLAN =
      "a plan is a JSON object with a list of \"steps\"; "
          + Setting.either(
              "'cairn explore --out DIR' writes one as plan-1.json", "PlanFiles.toJson writes one");
  private static final String A_STEP =
      "a step is an object such as {\"rule\": \"move\", \"arguments\": {\"item\": \"a\"}}";
  private static final String ANOTHER_PROBLEM =
      "if the plan was made for another problem, name that one";

  private final Map<String, List<String>> parametersByRule = new LinkedHashMap<>();

  public PlanReader(ProblemDefinition problem) {
    for (RuleDefinition rule : problem.rules()) {
      parametersByRule.put(
          rule.name(), rule.precondition().parameters().stream().map(Parameter::name).toList());
    }
  }

  /** Reads a plan, or the first plan of a result. */
  public List<Step> read(Path file) {
    JsonValue plan = JsonReader.read(file);
    requireKnownFormat(plan);
    JsonValue solutions = plan.fields(A_PLAN).get("solutions");
    if (solutions != null && !plan.fields(A_PLAN).containsKey("steps")) {
      List<JsonValue> plans = solutions.elements("\"solutions\" must be a list of plans");
      if (plans.isEmpty()) {
        throw solutions.fault(
            "this is the result of a search that found no plan, so there is nothing to replay");
      }
      plan = plans.get(0);
      requireKnownFormat(plan);
    }
    List<JsonValue> given = field(plan, "steps", A_PLAN).elements(A_PLAN);
    boolean hasWaves = given.stream().anyMatch(step -> step.fields(A_STEP).containsKey("wave"));
    List<Step> steps = new ArrayList<>();
    int wave = 1;
    for (JsonValue step : given) {
      wave = hasWaves ? wave(step, wave) : Step.NO_WAVE;
      steps.add(step(step).inWave(wave));
    }
    return List.copyOf(steps);
  }

  private static int wave(JsonValue step, int least) {
    JsonValue given = field(step, "wave", "if one step has a wave, all need one");
    String expectation =
        "\"wave\" must be a whole number of at least "
            + least
            + ", since waves start at 1 and never fall";
    double wave = given.as(Number.class, expectation).doubleValue();
    if (wave < least || wave != (int) wave) {
      throw given.fault(expectation);
    }
    return (int) wave;
  }

  private static void requireKnownFormat(JsonValue document) {
    JsonValue format = document.fields(A_PLAN).get("format");
    String expectation = "\"format\" must be the number " + Json.FORMAT;
    double version =
        format == null ? Json.FORMAT : format.as(Number.class, expectation).doubleValue();
    if (format != null && version != Json.FORMAT) {
      throw format.fault(
          version < Json.FORMAT
              ? expectation
              : "this file has format "
                  + format.content()
                  + ", and this Cairn reads format "
                  + Json.FORMAT
                  + "; use a newer Cairn, or plan again");
    }
  }

  private Step step(JsonValue step) {
    JsonValue name = field(step, "rule", A_STEP);
    String rule = name.as(String.class, "\"rule\" must be the name of a rule, in quotes");
    List<String> parameters = parametersByRule.get(rule);
    if (parameters == null) {
      throw name.fault(
          "the problem has no rule '"
              + rule
              + "'; "
              + NearestName.among(rule, parametersByRule.keySet())
                  .map(near -> "did you mean '" + near + "'?")
                  .orElse(ANOTHER_PROBLEM));
    }
    JsonValue given = field(step, "arguments", A_STEP);
    Map<String, JsonValue> values = given.fields(A_STEP);
    if (!values.keySet().equals(Set.copyOf(parameters))) {
      throw given.fault(
          "rule '"
              + rule
              + "' takes the arguments "
              + parameters
              + ", not "
              + values.keySet()
              + "; "
              + ANOTHER_PROBLEM);
    }
    Map<String, Object> arguments = new LinkedHashMap<>();
    values.forEach((parameter, value) -> arguments.put(parameter, argument(value)));
    return Step.of(rule, arguments);
  }

  private static Object argument(JsonValue value) {
    Object content = value.content();
    return content instanceof Number || content instanceof Boolean
        ? content
        : value.as(
            String.class, "an argument must be an object's name, a string, a number or a boolean");
  }

  private static JsonValue field(JsonValue object, String name, String expectation) {
    JsonValue value = object.fields(expectation).get(name);
    if (value == null) {
      throw object.fault("\"" + name + "\" is missing; " + expectation);
    }
    return value;
  }
}
