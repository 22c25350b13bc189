package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.Explanation;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MultiplicitiesTest extends YardFiles {
  @BeforeEach
  void writeFolders() throws IOException {
    write(
        "fs.emf",
        """
        @namespace(uri="urn:fs", prefix="fs")
        package fs;
        class Dir { val Link[0..3] links; }
        class Link { ref Dir[1] target; }
        """);
    write("root.xmi", "<fs:Dir xmlns:fs=\"urn:fs\"/>");
    write(
        "yard.cairn",
        """
        import "fs.emf"
        model "root.xmi";
        param wanted = 5;
        rule add(d: Dir) limit 5 { } then { let x = new Link; d.links += x; }
        goal enough: count Link(_) == wanted;
        """);
  }

  @Test
  void aResultThatBreaksThemIsNoSurprise() {
    String[] bounds = {
      "Dir.links has 5 values, and takes at most 3",
      "4 more: Link.target has 0 values, and needs at least 1"
    };
    assertThat(run("explore", "--out", out).exits(0).err()).contains(bounds);
    assertThat(run("replay", out.resolve("plan-1.json")).exits(0).err()).contains(bounds);
    assertThat(run("transform").exits(0).err()).contains(bounds);
    Path saved = out.resolve("model-1.xmi");
    assertThat(run("explore", "-m", saved).exits(0).err())
        .contains("like the input")
        .contains(bounds);
    run("validate", "-m", saved).exits(0);
    assertThat(run("validate", "-m", saved, "--multiplicities").exits(1).out())
        .contains(bounds[0] + " [multiplicity at /]", "6 errors");
  }

  @Test
  void theBuilderHasThemToo() {
    EPackage metamodel = Models.loadMetamodel(folder.resolve("fs.emf"));
    Problem bounded =
        Problem.builder(Patterns.parse("pattern dir(d: Dir) { Dir(d); }", metamodel))
            .multiplicities()
            .build();
    run("explore", "--out", out).exits(0);
    assertThat(
            Explorer.of(bounded)
                .explore(Models.load(out.resolve("model-1.xmi"), metamodel))
                .explanation()
                .orElseThrow()
                .brokenInInput())
        .extracting(Explanation.Finding::name)
        .containsExactly("at most 3 Dir.links");
  }

  @Test
  void theDeclarationMakesThemAConstraintAndAGoal() throws IOException {
    addToProblem(
        "multiplicities; rule aim(l: Link, d: Dir) { neg Link.target(l, _); } then { l.target = d; }");
    assertThat(run("explore").exits(1).out()).contains("at most 3 Dir.links blocked add");
    Outcome two = run("explore", "--set=wanted=2", "--out", out).exits(0);
    assertThat(two.out()).contains("Status: optimal", "4 steps");
    assertThat(two.err()).doesNotContain("warning");
    run("validate", "-m", out.resolve("model-1.xmi"), "--multiplicities").exits(0);
  }
}
