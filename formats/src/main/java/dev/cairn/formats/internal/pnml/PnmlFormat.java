package dev.cairn.formats.internal.pnml;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.FileFormat;
import dev.cairn.matcher.internal.io.Metamodels;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any {@code .pnml} file stand where a model is read or written. */
public final class PnmlFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of("pnml");
  }

  @Override
  public void read(Document document, Metamodels metamodels) {
    Position position = Position.of(document.location().toString());
    Net net = PnmlReader.read(document.readXml(), document::warn);
    EPackage metamodel = metamodels.search(NetModels.NS_URI, NetModels.NS_URI, document.location());
    if (metamodel == null) {
      throw new InputException(
          position,
          "a PNML file needs the metamodel "
              + NetModels.NS_URI
              + "; import Cairn's "
              + NetModels.METAMODEL
              + ", or give it with "
              + Setting.METAMODEL);
    }
    new NetModels(metamodel, position).fill(document.resource(), net);
  }

  @Override
  public String write(Resource model, Path file, Consumer<String> warnings) {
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
    return PnmlWriter.write(net);
  }

  private static boolean isNet(EClass type) {
    return "Net".equals(type.getName()) && NetModels.NS_URI.equals(type.getEPackage().getNsURI());
  }
}
