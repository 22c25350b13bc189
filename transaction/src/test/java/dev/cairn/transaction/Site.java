package dev.cairn.transaction;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.Transaction;
import org.eclipse.emf.transaction.TransactionalCommandStack;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.transaction.TriggerListener;
import org.eclipse.emf.transaction.impl.InternalTransactionalEditingDomain;

/** A data centre in a real transactional domain. */
final class Site {
  static final Path FOLDER =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems/maintenance");
  static final EPackage METAMODEL = Models.loadMetamodel(FOLDER.resolve("datacenter.ecore"));
  static final Problem EVACUATE = load("evacuate.cairn");
  static final Patterns PATTERNS =
      Patterns.parse(
          """
          pattern on(r: Replica, h: Host) { Replica.host(r, h); }
          @Constraint(location = h, severity = "error", message = "$h.name$ has no cpu")
          pattern dead(h: Host) { Host.cpu(h, 0); }
          """,
          METAMODEL);

  final TransactionalEditingDomain domain = Standalone.createDomain();
  final TransactionalCommandStack stack = (TransactionalCommandStack) domain.getCommandStack();
  final Transactions transactions = Transactions.on(domain);
  final XMLResource model;

  /** What the stack could only hand to the domain's handler. */
  final List<Exception> logged = new CopyOnWriteArrayList<>();

  private String marked;

  Site() {
    this("small.xmi");
  }

  Site(String file) {
    domain.getResourceSet().getPackageRegistry().put(METAMODEL.getNsURI(), METAMODEL);
    domain
        .getResourceSet()
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xmi", new XMIResourceFactoryImpl());
    URI uri = URI.createFileURI(FOLDER.resolve(file).toString());
    model = (XMLResource) domain.getResourceSet().getResource(uri, true);
    stack.setExceptionHandler(logged::add);
    marked = xmi();
  }

  static Problem load(String file) {
    return Problem.loader().metamodels(METAMODEL).load(FOLDER.resolve(file));
  }

  static Problem parse(String problem) {
    return Problem.loader().metamodels(METAMODEL).parse(problem);
  }

  static EStructuralFeature feature(Object object, String name) {
    return ((EObject) object).eClass().getEStructuralFeature(name);
  }

  static Object get(Object object, String feature) {
    return ((EObject) object).eGet(feature(object, feature));
  }

  static void set(Object object, String feature, Object value) {
    ((EObject) object).eSet(feature(object, feature), value);
  }

  @SuppressWarnings("unchecked")
  static List<EObject> list(EObject object, String feature) {
    return (List<EObject>) get(object, feature);
  }

  static EObject create(String type) {
    return EcoreUtil.create((EClass) METAMODEL.getEClassifier(type));
  }

  EObject root() {
    return model.getContents().get(0);
  }

  EObject find(String name) {
    return model.getEObject(name);
  }

  String xmi() {
    StringWriter text = new StringWriter();
    try {
      model.save(text, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  void mark() {
    marked = xmi();
  }

  boolean isAsMarked() {
    return xmi().equals(marked);
  }

  Plan plan() {
    return Explorer.of(EVACUATE).explore(model).best().orElseThrow();
  }

  int count(String pattern) {
    try (QueryEngine engine = QueryEngine.on(model, EVACUATE.patterns())) {
      return engine.count(pattern);
    }
  }

  Command command(Runnable edits) {
    return new RecordingCommand(domain) {
      @Override
      protected void doExecute() {
        edits.run();
      }
    };
  }

  /** Edits as applications do, so that a veto is only logged. */
  void write(Runnable edits) {
    stack.execute(command(edits));
  }

  void writeWithNoCommand(Runnable edits) throws InterruptedException, RollbackException {
    Transaction transaction = begin();
    edits.run();
    transaction.commit();
  }

  Transaction begin() throws InterruptedException {
    return ((InternalTransactionalEditingDomain) domain).startTransaction(false, null);
  }

  boolean hasOpenTransaction() {
    return ((InternalTransactionalEditingDomain) domain).getActiveTransaction() != null;
  }

  void kill(String host) {
    set(find(host), "cpu", 0);
  }

  /** Leaves no room for the replicas that are to move. */
  void shrinkTargets() {
    set(find("h1-2"), "cpu", 2);
    set(find("h2-1"), "cpu", 5);
  }

  AtomicBoolean veto() {
    return vetoWhen(false, () -> true);
  }

  /** Vetoes while the result is true. An aggregate listener comes after ordinary triggers. */
  AtomicBoolean vetoWhen(boolean aggregate, BooleanSupplier condition) {
    AtomicBoolean on = new AtomicBoolean(true);
    domain.addResourceSetListener(
        new ResourceSetListenerImpl() {
          @Override
          public boolean isAggregatePrecommitListener() {
            return aggregate;
          }

          @Override
          public Command transactionAboutToCommit(ResourceSetChangeEvent event)
              throws RollbackException {
            if (on.get() && condition.getAsBoolean()) {
              throw new RollbackException(new Status(IStatus.ERROR, "app", "vetoed"));
            }
            return null;
          }
        });
    return on;
  }

  /** Answers each move of a replica with a command. */
  void onMove(boolean aggregate, Consumer<Notification> edits) {
    domain.addResourceSetListener(
        new TriggerListener(
            NotificationFilter.createFeatureFilter(feature(find("svc1-1"), "host"))) {
          @Override
          public boolean isAggregatePrecommitListener() {
            return aggregate;
          }

          @Override
          protected Command trigger(TransactionalEditingDomain unused, Notification move) {
            return command(() -> edits.accept(move));
          }
        });
  }

  /** Counts the notifications that listeners get after commits. */
  AtomicInteger committedNotifications() {
    AtomicInteger count = new AtomicInteger();
    domain.addResourceSetListener(
        new ResourceSetListenerImpl() {
          @Override
          public void resourceSetChanged(ResourceSetChangeEvent event) {
            count.addAndGet(event.getNotifications().size());
          }
        });
    return count;
  }
}
