package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.util.HashMap;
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

  public ModelResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    setLoaded(true);
  }

  /** Gives an ID to an object, and returns the object that had it first. */
  public EObject claim(String id, EObject object) {
    return loadedById.computeIfAbsent(id, unused -> object);
  }

  /** Where the objects were in the file; empty unless that was asked for. */
  Map<EObject, Position> positions() {
    return positions;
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
