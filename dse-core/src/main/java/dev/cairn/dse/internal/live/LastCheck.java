package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.Transaction;
import dev.cairn.matcher.Registration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.jspecify.annotations.Nullable;

/** Checks the model again before one transaction commits, whenever listeners have edited it. */
final class LastCheck implements Transaction.Witness {
  private final Transaction transaction;
  private final Runnable check;
  private final List<Registration> listeners = new ArrayList<>();
  private int checkedNotifications;

  private LastCheck(Transaction transaction, Runnable check) {
    this.transaction = transaction;
    this.check = check;
    checkedNotifications = transaction.notifications().size();
  }

  /** The model is known to be right as it is now. What the check throws vetoes the transaction. */
  static void install(Domain domain, Transaction transaction, Runnable check) {
    LastCheck last = new LastCheck(transaction, check);
    if (last.checkedNotifications > 0) {
      last.listeners.add(domain.beforeCommit(last::beforeCommit));
      last.listeners.add(domain.afterCommit(last::leave));
      transaction.addWitness(last, domain);
    }
  }

  @Override
  public void undone(boolean rolledBack) {
    leave();
  }

  private @Nullable Command beforeCommit(List<?> notifications) {
    if (!transaction.isActive()) {
      // A silent transaction ends unannounced.
      leave();
    } else if (notifications.size() != checkedNotifications) {
      transaction.prepareTriggersForRollback();
      check.run();
    }
    // A later round has only the notifications of further commands.
    checkedNotifications = 0;
    return null;
  }

  private void leave() {
    listeners.forEach(Registration::close);
    listeners.clear();
  }
}
