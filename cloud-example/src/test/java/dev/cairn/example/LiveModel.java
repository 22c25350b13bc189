package dev.cairn.example;

import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.matcher.Models;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/**
 * A model in an editing domain as an application would have it, with an adapter that hears every
 * change.
 */
public final class LiveModel {
  public static final Path PROBLEMS =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems");
  public static final Path CLOUD = PROBLEMS.resolve("cloud/cloud.cairn");
  public static final Path EVACUATE = PROBLEMS.resolve("maintenance/evacuate.cairn");

  public final EditingDomain domain =
      new AdapterFactoryEditingDomain(
          new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
  public final CommandStack stack = domain.getCommandStack();
  public final Resource resource = new XMIResourceImpl(URI.createURI("live.xmi"));
  public final List<Notification> heard = new ArrayList<>();
  public final EObject root;

  private final Adapter listener =
      new EContentAdapter() {
        @Override
        public void notifyChanged(Notification event) {
          super.notifyChanged(event);
          if (event.getEventType() != Notification.REMOVING_ADAPTER) {
            heard.add(event);
          }
        }
      };

  public LiveModel(EObject root) {
    this.root = root;
    resource.getContents().add(root);
    domain.getResourceSet().getResources().add(resource);
    domain.getResourceSet().eAdapters().add(listener);
  }

  /** Returns small.xmi on the generated classes. */
  public static LiveModel small() {
    return load("maintenance/small.xmi", DatacenterPackage.eINSTANCE);
  }

  public static LiveModel load(String file, EPackage metamodel) {
    return new LiveModel(Models.load(PROBLEMS.resolve(file), metamodel).getContents().get(0));
  }

  /** Returns a new copy of a metamodel, with no generated classes, as stock EMF loads it. */
  public static EPackage dynamic(String ecore) {
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new EcoreResourceFactoryImpl());
    return (EPackage)
        set.getResource(URI.createFileURI(PROBLEMS.resolve(ecore).toString()), true)
            .getContents()
            .get(0);
  }

  public <T> T find(String name, Class<T> type) {
    return type.cast(resource.getEObject(name));
  }

  public String xmi() {
    StringWriter text = new StringWriter();
    try {
      ((XMLResource) resource).save(text, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns the adapters anywhere on the model, other than the application's own. */
  public List<Adapter> foreignAdapters() {
    List<Adapter> found = new ArrayList<>(domain.getResourceSet().eAdapters());
    domain
        .getResourceSet()
        .getAllContents()
        .forEachRemaining(notifier -> found.addAll(notifier.eAdapters()));
    found.removeIf(adapter -> adapter == listener);
    return found;
  }
}
