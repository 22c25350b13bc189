package dev.cairn.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.io.Metamodels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedPackagesTest {
  private static final Path PROBLEMS =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems");

  @ParameterizedTest
  @ValueSource(strings = {"cloud/cloud.ecore", "maintenance/datacenter.ecore"})
  void generatedPackageEqualsItsEcoreFile(String name) {
    Path ecore = PROBLEMS.resolve(name);
    Metamodels metamodels = new Metamodels();
    metamodels.useClassLoader(getClass().getClassLoader());
    EPackage generated = metamodels.load(ecore);
    ResourceSet stock = new ResourceSetImpl();
    stock
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new EcoreResourceFactoryImpl());
    EObject inFile =
        stock.getResource(URI.createFileURI(ecore.toString()), true).getContents().get(0);

    assertThat(generated.getClass().getName()).startsWith("dev.cairn.example.");
    assertThat(describe(generated)).isEqualTo(describe(inFile));
  }

  /** Lists every stored property of every element, but not the Java classes behind them. */
  private static List<String> describe(EObject metamodel) {
    List<String> lines = new ArrayList<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(metamodel)); all.hasNext(); ) {
      EObject element = all.next();
      for (EStructuralFeature property : element.eClass().getEAllStructuralFeatures()) {
        if (!property.isTransient() && !property.getName().startsWith("instance")) {
          lines.add(
              nameOf(element) + " " + property.getName() + " " + nameOf(element.eGet(property)));
        }
      }
    }
    return lines;
  }

  private static String nameOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(GeneratedPackagesTest::nameOf).toList().toString();
    }
    return value instanceof EObject element
        ? EcoreUtil.getURI(element).fragment()
        : String.valueOf(value);
  }
}
