package dev.cairn.dse.internal.domain;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Registration;
import dev.cairn.matcher.internal.emf.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** The {@code TransactionalEditingDomain} that guards a model. Thread-safe. */
public final class Domain {
  /** Where a message sends the reader. */
  public static final String ADVICE =
      "see the class Transactions in cairn-transaction, and docs/transactions.md";

  private static final String TYPE = "impl.InternalTransactionalEditingDomain";

  private final TransactionLibrary library;
  private final Object domain;

  private Domain(TransactionLibrary library, Object domain) {
    this.library = library;
    this.domain = domain;
  }

  /** Returns the domain of an object, a resource or a resource set, or null if it has none. */
  public static @Nullable Domain of(Notifier model) {
    Domain found = guardOf(model);
    // No lock is held yet, so another thread may be shifting the model's list of adapters.
    Notifier set = found == null ? new Scope(model).resourceSet() : null;
    return set == null ? found : guardOf(set);
  }

  /** Reads a model while no other thread has a transaction on it. */
  public static <T extends @Nullable Object> T read(Notifier model, Supplier<T> reader) {
    Domain domain = of(model);
    return domain == null ? reader.get() : domain.read(reader);
  }

  /** Like {@link #read(Notifier, Supplier)}, with no result. */
  public static void visit(Notifier model, Runnable reader) {
    read(
        model,
        () -> {
          reader.run();
          return true;
        });
  }

  /**
   * Returns the transaction in which this thread may edit the model, or null if it needs none. The
   * library would refuse an edit only after it was made.
   *
   * @param what says what is about to edit, as the start of a sentence
   */
  public static @Nullable Transaction requireWriting(Notifier model, String what) {
    Domain domain = of(model);
    Transaction transaction = domain == null ? null : domain.writing();
    if (domain != null && transaction == null) {
      throw new IllegalStateException(
          what
              + " edits a model in a TransactionalEditingDomain, so it must run in a write"
              + " transaction; "
              + ADVICE);
    }
    return transaction;
  }

  /** Reads while no other thread has a transaction. */
  public <T extends @Nullable Object> T read(Supplier<T> reader) {
    if (own() != null) {
      return reader.get();
    }
    List<T> result = new ArrayList<>(1);
    Runnable exclusive =
        () -> {
          requireAlone();
          result.add(reader.get());
          requireAlone();
        };
    keepingInterrupt(() -> library.call(TYPE, domain, "runExclusive", exclusive));
    return result.get(0);
  }

  /** Returns this thread's innermost transaction. */
  public @Nullable Transaction own() {
    Object active = library.call(TYPE, domain, "getActiveTransaction");
    Transaction transaction = active == null ? null : new Transaction(library, active);
    return transaction != null && transaction.isOwn() ? transaction : null;
  }

  /** Returns this thread's innermost transaction, if it may edit. */
  public @Nullable Transaction writing() {
    Transaction transaction = own();
    return transaction == null || transaction.isReadOnly() ? null : transaction;
  }

  /** Tells whether this thread sees edits that may yet be rolled back. */
  public boolean isUncommitted() {
    Transaction transaction = own();
    return transaction != null && !transaction.root().isReadOnly();
  }

  /** Starts a write transaction, inside this thread's if it has one. */
  public Transaction begin() {
    Object started =
        keepingInterrupt(() -> library.call(TYPE, domain, "startTransaction", false, null));
    return new Transaction(library, requireNonNull(started));
  }

  /** Ask this only in a transaction: the domain keeps its answers in a map. */
  public boolean isReadOnly(Resource resource) {
    return Boolean.TRUE.equals(library.call(TYPE, domain, "isReadOnly", resource));
  }

  public boolean hasStack(CommandStack stack) {
    return library.call(TYPE, domain, "getCommandStack") == stack;
  }

  /**
   * Executes a command on the domain's stack.
   *
   * @throws RolledBack where the stack's plain {@code execute} would only log
   */
  public void execute(Command command) {
    Object stack = requireNonNull(library.call(TYPE, domain, "getCommandStack"));
    holdingLock(() -> library.call("TransactionalCommandStack", stack, "execute", command, null));
  }

  /**
   * Runs a whole write transaction. After a veto the library gives up its lock, and only then stops
   * its recorder and mends its stack, by when both may be another writer's. So it is held longer.
   */
  public <T extends @Nullable Object> T holdingLock(Supplier<T> transaction) {
    return keepingInterrupt(
        () -> {
          Runnable release = library.lock(domain);
          try {
            return transaction.get();
          } finally {
            release.run();
          }
        });
  }

  /**
   * Asks the listener for a further command before an outermost transaction commits, and again
   * after each round of such commands. It is given their notifications; what it throws is a veto.
   */
  public Registration beforeCommit(Function<List<?>, @Nullable Command> listener) {
    return listen(true, listener);
  }

  /** Runs the listener after each outermost transaction that has notifications, read-only. */
  public Registration afterCommit(Runnable listener) {
    return listen(
        false,
        notifications -> {
          listener.run();
          return null;
        });
  }

  private Registration listen(boolean before, Function<List<?>, @Nullable Command> listener) {
    Object filter = library.anyNotification();
    Object adapted =
        library.implement(
            "ResourceSetListener",
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "getFilter" -> filter;
                  case "isAggregatePrecommitListener", "isPrecommitOnly" -> before;
                  case "isPostcommitOnly" -> !before;
                  default -> tell(listener, arguments[0], before);
                });
    library.call(TYPE, domain, "addResourceSetListener", adapted);
    return () -> library.call(TYPE, domain, "removeResourceSetListener", adapted);
  }

  private @Nullable Command tell(
      Function<List<?>, @Nullable Command> listener, Object event, boolean mayVeto)
      throws Exception {
    if (library.call("ResourceSetChangeEvent", event, "getTransaction") == null) {
      // A notification from outside any transaction is passed on while it is being sent.
      return null;
    }
    Object notifications = library.call("ResourceSetChangeEvent", event, "getNotifications");
    try {
      return listener.apply((List<?>) requireNonNull(notifications));
    } catch (RuntimeException failure) {
      throw mayVeto ? library.veto(failure) : failure;
    }
  }

  /** Outside Eclipse, later versions of the library take a lock that excludes nobody. */
  private void requireAlone() {
    Transaction transaction = own();
    if (transaction == null || transaction.parent() != null) {
      throw new IllegalStateException(
          "The editing domain let another thread in while Cairn was reading the model, so its lock"
              + " does not work; "
              + ADVICE);
    }
  }

  /** The library's lock clears the flag, by which a caller may want to end a search. */
  private static <T extends @Nullable Object> T keepingInterrupt(Supplier<T> locking) {
    boolean interrupted = Thread.interrupted();
    try {
      return locking.get();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static @Nullable Domain guardOf(Notifier notifier) {
    for (Object adapter : notifier.eAdapters().toArray()) {
      TransactionLibrary library =
          adapter == null ? null : TransactionLibrary.ofRecorder(adapter).orElse(null);
      Object domain =
          library == null
              ? null
              : library.call(TransactionLibrary.RECORDER, adapter, "getEditingDomain");
      if (library != null && domain != null) {
        return new Domain(library, domain);
      }
    }
    return null;
  }
}
