package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** An XMI resource that finds the objects it was loaded with by their ID in constant time. */
public final class ModelResource extends XMIResourceImpl {
  private final Map<String, EObject> loadedById = new HashMap<>();
  private final Map<EObject, Position> positions = new HashMap<>();

  private final Provenance provenance = new Provenance();

  public ModelResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    setLoaded(true);
    provenance.attachTo(this);
  }

  /** Gives an ID to an object, and returns the object that had it first. */
  public EObject claim(String id, EObject object) {
    return loadedById.computeIfAbsent(id, unused -> object);
  }

  /** Returns the object that had an ID in the file. */
  public @Nullable EObject holderOf(String id) {
    return loadedById.get(id);
  }

  /** Where the objects were in the file; empty unless that was asked for. */
  Map<EObject, Position> positions() {
    return positions;
  }

  void add(Flaw flaw) {
    flaws().add(flaw);
    if (flaw.isWarning()) {
      getWarnings().add(flaw);
    }
  }

  List<Flaw> flaws() {
    return provenance.flaws;
  }

  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    // Checking each hit keeps edits free of the upkeep that EMF's own ID map needs.
    EObject loaded = loadedById.get(id);
    boolean current =
        loaded != null && loaded.eResource() == this && id.equals(EcoreUtil.getID(loaded));
    return current ? loaded : super.getEObjectByID(id);
  }
}
