package dev.cairn.matcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelsTest {
  private static final Path PROBLEM =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems/maintenance");

  @Test
  void savedModelFindsItsMetamodelFromTheNewPlace(@TempDir Path folder) {
    EPackage metamodel = Models.loadMetamodel(PROBLEM.resolve("datacenter.ecore"));
    Resource model = Models.load(PROBLEM.resolve("medium.xmi"), metamodel);
    Path copy = folder.resolve("new folder/copy.xmi");

    Models.save(model, copy);

    assertThat(EcoreUtil.equals(Models.load(copy, metamodel).getContents(), model.getContents()))
        .isTrue();
    Path again = copy.resolveSibling("again.xmi");
    Models.save(Models.load(copy), again);
    assertThat(again).hasSameBinaryContentAs(copy);
  }
}
