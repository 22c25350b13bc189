package dev.cairn.formats.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cairn.formats.internal.Shop;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.internal.io.Locations;
import dev.cairn.matcher.internal.io.PackageFamily;
import dev.cairn.matcher.internal.io.StoredValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emfcloud.jackson.module.EMFModule;
import org.eclipse.emfcloud.jackson.resource.JsonResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"m.yaml", "m.json", "m.xmi"})
  void aRandomModelLoadsAsItWasSaved(String name) throws IOException {
    Path file = folder.resolve(name);
    for (int seed = 0; seed < SEEDS; seed++) {
      Resource model = Shop.random(seed, file);

      assertThat(Models.save(model, file)).isEmpty();

      assertThat(Shop.dump(Models.load(file, Shop.METAMODEL)))
          .as("seed %d", seed)
          .isEqualTo(Shop.dump(model));
    }
  }

  @Test
  void whatEmfjsonWritesLoadsAndIsSavedSoThatItReadsItBack() throws IOException {
    Path file = folder.resolve("m.json");
    for (int seed = 0; seed < SEEDS; seed++) {
      Resource model = withinReachOfEmfjson(Shop.random(seed, file));
      String expected = Shop.dump(model);
      Resource theirs = emfjson(file);
      theirs.getContents().addAll(model.getContents());
      theirs.save(Map.of());

      Resource ours = Models.load(file, Shop.METAMODEL);
      assertThat(Shop.dump(ours)).as("seed %d", seed).isEqualTo(expected);

      // It cannot read the bytes that it writes, and does not keep the order of opposite lists.
      Files.writeString(
          file, Files.readString(file).replaceAll("(\"picture\":)\"\\w*\"", "$1null"));
      ours = Models.load(file, Shop.METAMODEL);
      Resource before = emfjson(file);
      before.load(Map.of());
      Models.save(ours, file);
      Resource after = emfjson(file);
      after.load(Map.of());
      assertThat(Shop.dump(sorted(after))).as("seed %d", seed).isEqualTo(Shop.dump(sorted(before)));
    }
  }

  @Test
  void filesOfAllFormatsLinkToEachOther() throws IOException {
    Files.writeString(
        folder.resolve("a.yaml"),
        "items: [{name: a, uses: ['b.json#b'], next: {$ref: 'pathmap://L/x.xmi#y', eClass: Item}}]");
    Files.writeString(
        folder.resolve("b.json"), "{\"items\": [{\"name\": \"b\", \"next\": \"a.yaml#a\"}]}");
    Resource model = Models.load(folder.resolve("a.yaml"), Shop.METAMODEL);
    EObject b = model.getResourceSet().getResources().get(1).getEObject("b");

    assertThat(b.eCrossReferences()).containsOnly(model.getEObject("a"));
    Models.save(model, folder.resolve("out/a.yaml"));
    assertThat(Files.readString(folder.resolve("out/a.yaml")))
        .contains("../b.json#b", "pathmap://L/x.xmi#y");
  }

  private static Resource sorted(Resource model) {
    for (Iterator<EObject> all = model.getAllContents(); all.hasNext(); ) {
      EObject object = all.next();
      for (EReference reference : object.eClass().getEAllReferences()) {
        if (reference.isMany() && !reference.isContainment()) {
          ECollections.sort(
              StoredValues.list(object, reference),
              Comparator.comparing(target -> model.getURIFragment((EObject) target)));
        }
      }
    }
    return model;
  }

  /** It writes a map in hash order, and reads a link's text as a URI. */
  private static Resource withinReachOfEmfjson(Resource model) {
    List<EObject> all = new ArrayList<>();
    model.getAllContents().forEachRemaining(all::add);
    int entries = 0;
    for (EObject object : all) {
      if (object instanceof Map.Entry<?, ?> entry
          && (entry.getKey() == null || entry.getValue() == null || entries++ > 0)) {
        EcoreUtil.remove(object);
      } else if (EcoreUtil.getID(object) != null && !EcoreUtil.getID(object).matches("n\\d+")) {
        EcoreUtil.setID(object, null);
      }
    }
    return model;
  }

  private static Resource emfjson(Path file) {
    ObjectMapper mapper = new ObjectMapper().registerModule(new EMFModule());
    Resource resource = new JsonResource(Locations.uriOf(file), mapper);
    ResourceSet set = new ResourceSetImpl();
    PackageFamily.of(Shop.METAMODEL)
        .forEach(each -> set.getPackageRegistry().put(each.getNsURI(), each));
    set.getPackageRegistry().put(Shop.METAMODEL.eResource().getURI().toString(), Shop.METAMODEL);
    set.getResources().add(resource);
    return resource;
  }
}
