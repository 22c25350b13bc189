package dev.cairn.cli.command;

import dev.cairn.cli.cluster.Places;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.LoadedModel;
import dev.cairn.cli.output.OutputGuard;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Formats;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.ModelFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a model or a metamodel in the format that OUT's extension names: xmi, yaml, json, xml or pnml for a model, and ecore or emf for a metamodel.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  cairn convert datacenter.ecore datacenter.emf",
      "  cairn convert small.xmi small.yaml --metamodel datacenter.ecore"
    })
final class ConvertCommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
  private Path out = Path.of("");

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  @Mixin private final PlaceOptions options = new PlaceOptions();

  ExitCode run(Console console) {
    Metamodels metamodels = metamodels(options.places());
    Resource model = ModelFiles.load(in, metamodels);
    boolean isMetamodel = model.getContents().stream().anyMatch(EPackage.class::isInstance);
    String extension = Formats.extensionOf(out.toString());
    if (extension.equals("ecore") && !isMetamodel) {
      throw new InputException(
          Position.of(out.toString()),
          in + " is a model, and not a metamodel; name an .xmi, .yaml or .json file");
    }
    List<Path> inputs = new ArrayList<>(new LoadedModel(model).files());
    inputs.addAll(metamodels.files());
    new OutputGuard(inputs).requireFile(out);
    Set<String> warnings = new LinkedHashSet<>();
    metamodels.forEachWarning(
        (position, reason) -> warnings.add(position + ": warning: " + reason));
    warnings.addAll(Models.warnings(model));
    warnings.forEach(console::tell);
    Models.save(model, out).forEach(console::warn);
    if (!Formats.isKnown(extension) && !extension.equals(Formats.extensionOf(in.toString()))) {
      console.warn("no format has the extension '" + extension + "', so " + out + " is EMF's XML");
    }
    if (json) {
      Json.document().with("file", out.toString()).writeTo(console.out());
    } else {
      console.tell("Wrote " + out);
    }
    return ExitCode.DONE;
  }

  private Metamodels metamodels(Places places) {
    Metamodels metamodels = new Metamodels();
    places.mappings().forEach(metamodels::map);
    places.workspaces().forEach(metamodels::addWorkspace);
    places.classLoader().ifPresent(metamodels::useClassLoader);
    places.metamodels().forEach(metamodels::expect);
    places.metamodels().forEach(metamodels::load);
    metamodels.expectNeighboursOf(in);
    return metamodels;
  }
}
