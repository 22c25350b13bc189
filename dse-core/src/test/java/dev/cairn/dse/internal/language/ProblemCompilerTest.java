package dev.cairn.dse.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.rule.Action;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemCompilerTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems");
  private static final String IMPORTS =
      "import 'cloud/cloud.ecore' import 'maintenance/datacenter.ecore' ";

  /** An action that a problem can name. */
  public static final class Idle implements Action {
    @Override
    public void apply(Match match) {}
  }

  private static ProblemDefinition compile(String text) {
    LanguageOptions options =
        new LanguageOptions(new Metamodels(), List.of(), Idle.class.getClassLoader(), Map.of());
    return ProblemCompiler.compile(IMPORTS + text, FOLDER, options).definition();
  }

  private static List<Statement> statements(String action) {
    String rule = "rule r(h: Host, g: Host, r: Replica) {} then { " + action + " }";
    return ((Effect.Declared) compile(rule).rules().get(0).effect()).statements();
  }

  /** In the text, § marks the place that the message must name. */
  private static void assertRefused(String marked, String reason) {
    assertThatThrownBy(() -> compile(marked.replace("§", "")))
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> {
              assertThat(fault.reason()).contains(reason);
              assertThat(fault.position().column() - IMPORTS.length())
                  .as(fault.getMessage())
                  .isEqualTo(marked.indexOf('§') + 1);
            });
  }

  @Test
  void readsClausesInAnyOrder() {
    List<RuleDefinition> rules =
        compile(
                """
                param most = 2;
                rule plain(h: Host) { Host(h); } then { }
                rule full(h: Host) delay uniform(1, h.cpu) limit most cost h.cpu * 0.5 priority -3 { find plain(h); }
                then java dev.cairn.dse.internal.language.ProblemCompilerTest.Idle;
                """)
            .rules();
    RuleDefinition plain = rules.get(0);
    assertThat(List.of(plain.priority(), plain.limit()))
        .containsExactly(0, RuleDefinition.UNLIMITED);
    assertThat(plain.cost()).isEqualTo(new Expr.Literal(1, Type.INT));
    RuleDefinition full = rules.get(1);
    assertThat(List.of(full.priority(), full.limit())).containsExactly(-3, 2);
    assertThat(full.cost().type()).isEqualTo(Type.DOUBLE);
    assertThat(full.delay().distribution()).isEqualTo(Delay.Distribution.UNIFORM);
    assertThat(full.delay().arguments())
        .extracting(Expr::type)
        .containsExactly(Type.DOUBLE, Type.DOUBLE);
    assertThat(((Effect.Java) full.effect()).action()).isInstanceOf(Idle.class);
  }

  @Test
  void keywordsStayUsableAsNames() {
    ProblemDefinition problem =
        compile(
            """
            pattern goal(model: CloudModel, rule) { CloudModel.components(model, rule); }
            rule rule(cost: Host, delete: Host, let: Host) cost cost.cpu { } then { delete.cpu = 1; let.cpu = 2; delete delete; }
            goal goal: find goal(_, _);
            minimize cost: sum Host.cpu(_, #);
            maximize limit: count find rule(_, _, _) - 1;
            probe probe: avg Host.cpu(_, #) ?: 0;
            """);
    assertThat(problem.objectives()).extracting(Objective::maximize).containsExactly(false, true);
    assertThat(problem.probes().get(0).expr().type()).isEqualTo(Type.DOUBLE);
    assertThat(((Effect.Declared) problem.rules().get(0).effect()).statements())
        .last()
        .isInstanceOf(Statement.Delete.class);
  }

  @Test
  void arithmeticAndNullBecomeAssignments() {
    List<Statement> statements = statements("h.cpu -= 2; r.host = null;");
    Statement.Assign subtract = (Statement.Assign) statements.get(0);
    Expr read = new Expr.FeatureRead(subtract.object(), subtract.feature());
    assertThat(subtract.value())
        .isEqualTo(
            new Expr.Binary(
                Expr.BinaryOperator.SUBTRACT, read, new Expr.Literal(2, Type.INT), Type.INT));
    assertThat(((Expr.Literal) ((Statement.Assign) statements.get(1)).value()).value()).isNull();
  }

  @Test
  void addingAListLoopsOverIt() {
    List<Statement> statements = statements("h.uplinks += g.uplinks;");
    Statement.For loop = (Statement.For) statements.get(statements.size() - 1);
    assertThat(loop.source()).hasToString("Host.uplinks");
    assertThat(((Expr.Slot) loop.key().get(0)).index()).isEqualTo(1);
    assertThat(((Expr.Slot) ((Statement.Add) loop.body().get(0)).value()).index())
        .isEqualTo(loop.slots().get(1));
  }

  @Test
  void aLoopBindsOnlyTheNewNames() {
    Statement.For loop =
        (Statement.For) statements("for Replica.host(x, h) { x.host = g; }").get(0);
    assertThat(loop.keyColumns()).containsExactly(1);
    assertThat(loop.slots()).containsExactly(3, -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          §gaol g: true;                                    ==> did you mean 'goal'?
          goal §count Host(_) > 1;                          ==> goal name: expression;
          goal g: §count Host(_);                           ==> must be true or false
          goal g: §Host > 1;                                ==> count Host(_)
          minimize m: §neg Host(_);                         ==> must be a number
          goal g: true; goal §g: true;                      ==> the goal 'g' is already declared
          heuristic: 0; §heuristic: 1;                      ==> the heuristic is already declared
          goal g: §fresh("a") == "";                        ==> only be used in the action
          rule r(h: Host) { } §goal g: true;                ==> expected 'then'
          rule r(h: Host) §priorty 1 { } then { }           ==> did you mean 'priority'?
          rule r(h: Host) cost 1 §cost 2 { } then { }       ==> already has a cost
          rule r(h: Host) cost §-1 { } then { }             ==> cannot be negative
          rule r(h: Host) limit §-1 { } then { }            ==> cannot be negative
          rule r(h: Host) priority h.§cpu { } then { }      ==> must be a whole number
          rule r(h: Host) cost §n { Host.cpu(h, n); } then { } ==> local of the rule's body
          rule r(h: Host) delay §3 { } then { }             ==> names a distribution
          rule r(h: Host) delay §exponental(1) { } then { } ==> did you mean 'exponential'?
          rule r(h: Host) delay §normal(1) { } then { }     ==> takes 2 arguments, not 1
          rule r(h: Host) { } then java §a.B;               ==> unknown Java class 'a.B'
          rule r(h: Host) { } then java §java.lang.String;  ==> must implement dev.cairn.dse.rule.Action
          pattern r(h: Host) { Host(h); } rule §r(h: Host) { } then { } ==> already declared
          interchangeable §EInt;                            ==> a class is needed
          ignore Host.§cpu; goal g: sum Host.cpu(_, #) > 0; ==> because 'g'
          ignore Host.§cpu; pattern p(h: Host) { check(h.cpu > 0); } ==> because 'p'
          ignore Host.§cpu; rule r(h: Host) { } then { if (true) { h.cpu += 1; } } ==> because 'r'
          ignore CloudModel.§components; rule r(n: DbNode) { } then { delete n.model; } ==> reads its opposite
          """)
  void refusesDeclarations(String text, String reason) {
    assertRefused(text, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          h.cpu = §n;                         ==> 'n' is a local of the rule's body
          if (Host.cpu(_, §n)) { }            ==> 'n' is a local of the rule's body
          if (true) { let x = 1; } h.cpu = §x; ==> unknown name 'x'
          let §h = 1;                         ==> already a variable
          let x = 1; §x = 2;                  ==> a variable keeps its value
          §var x = 1;                         ==> declared with 'let'
          §delet h;                           ==> did you mean 'delete'?
          let x = new §Socket;                ==> create a subclass: CloudNode, ClusterNode
          h.uplinks += §new Switch;           ==> let x = new Switch;
          h.§cup = 1;                         ==> did you mean 'cpu'?
          h.cpu = §"1";                       ==> must be an Integer, but this is a String
          h.cpu += §0.5;                      ==> convert it with 'as Integer'
          h.cpu = §null;                      ==> cannot be null
          h.§uplinks = h;                     ==> holds many values
          h.uplinks += §h;                    ==> must be a Switch, but this is a Host
          h.§outdated += true;                ==> holds one value
          delete h.§cpu;                      ==> must be an EObject
          for §(x : h.uplinks) { }            ==> for find p(x, y)
          let c = new EClass; c.§eAllAttributes += c; ==> is not changeable
          let c = new EClass; c.§instanceClassName = null; ==> an action cannot write it
          """)
  void refusesStatements(String action, String reason) {
    assertRefused(
        "rule r(h: Host) { Host.cpu(h, n); check(n > 0); } then { " + action + " }", reason);
  }
}
