package dev.cairn.formats.internal.pnml;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.AtomicFiles;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.ModelFormat;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any {@code .pnml} file stand where a model is read or written. */
public final class PnmlFormat implements ModelFormat {
  @Override
  public String extension() {
    return "pnml";
  }

  @Override
  public Resource load(Path file, Metamodels metamodels) {
    Position position = Position.of(file.toString());
    Net net = PnmlReader.read(file);
    EPackage metamodel = metamodels.find(NetModels.NS_URI);
    if (metamodel == null) {
      throw new InputException(
          position,
          "a PNML file needs the metamodel "
              + NetModels.NS_URI
              + "; import Cairn's "
              + NetModels.METAMODEL);
    }
    return new NetModels(metamodel, position)
        .toModel(net, URI.createFileURI(file.toAbsolutePath().normalize().toString()));
  }

  @Override
  public void save(Resource model, Path file) {
    Position position = Position.of(file.toString());
    List<EObject> roots = model.getContents();
    if (roots.size() != 1 || !isNet(roots.get(0).eClass())) {
      throw new InputException(
          position,
          "PNML holds one Net of "
              + NetModels.NS_URI
              + ", which this model is not; name an .xmi file instead");
    }
    Net net = new NetModels(roots.get(0).eClass().getEPackage(), position).toNet(roots.get(0));
    AtomicFiles.writeText(file, PnmlWriter.write(net));
  }

  private static boolean isNet(EClass type) {
    return "Net".equals(type.getName()) && NetModels.NS_URI.equals(type.getEPackage().getNsURI());
  }
}
