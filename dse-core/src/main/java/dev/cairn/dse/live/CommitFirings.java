package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.Transaction;
import dev.cairn.dse.internal.domain.TriggerCommand;
import dev.cairn.matcher.Registration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.eclipse.emf.common.command.Command;
import org.jspecify.annotations.Nullable;

/** Runs cascades in the transactions of a domain. */
final class CommitFirings {
  /** The domain recurses for each round, so listeners that wake each other must end early. */
  private static final int MOST_ROUNDS = 100;

  private final Domain domain;
  private final LongSupplier cascade;

  /** The notifications of the cascades in the present transaction, which call for no other. */
  private final Set<Object> answered = Collections.newSetFromMap(new IdentityHashMap<>());

  private final AtomicLong firings = new AtomicLong();
  private @Nullable Transaction present;
  private int rounds;

  /** The cascade returns its number of firings. */
  CommitFirings(Domain domain, LongSupplier cascade) {
    this.domain = domain;
    this.cascade = cascade;
  }

  /**
   * Runs a cascade as a part of each transaction that is about to commit. What the handler of its
   * failure throws is a veto.
   */
  Registration beforeEachCommit(Consumer<RuntimeException> onFailure) {
    requireNonNull(onFailure);
    return domain.beforeCommit(notifications -> commandFor(notifications, onFailure));
  }

  /** Returns the number of firings before commits so far. */
  long firings() {
    return firings.get();
  }

  /** Runs the task in this thread's transaction, or else in a new one. */
  long inTransaction(LongSupplier task) {
    if (domain.own() != null) {
      return task.getAsLong();
    }
    return domain.holdingLock(
        () -> {
          Transaction transaction = domain.begin();
          try {
            return task.getAsLong();
          } finally {
            transaction.commit();
          }
        });
  }

  private @Nullable Command commandFor(
      List<?> notifications, Consumer<RuntimeException> onFailure) {
    Transaction root = requireNonNull(domain.own()).root();
    if (!root.equals(present)) {
      present = root;
      rounds = 0;
      answered.clear();
    }
    if (answered.containsAll(notifications)) {
      return null;
    } else if (++rounds > MOST_ROUNDS) {
      throw new IllegalStateException(
          "The triggers and other listeners of the domain answered each other "
              + MOST_ROUNDS
              + " times in one transaction; make each rule end its own match");
    }
    return new TriggerCommand(domain, transaction -> fire(transaction, onFailure));
  }

  private boolean fire(Transaction transaction, Consumer<RuntimeException> onFailure) {
    try {
      // Steps that were only tried must not wake other listeners.
      long fired = cascade.getAsLong();
      firings.addAndGet(fired);
      return fired > 0 || transaction.notifications().isEmpty();
    } catch (RuntimeException failure) {
      onFailure.accept(failure);
      return true;
    } finally {
      answered.addAll(transaction.notifications());
    }
  }
}
