package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Sets the references of files in linear time. EMF's own loader searches a list for each link that
 * it adds, since the other end may have added it already.
 */
final class Wiring {
  /** EMF sets lists longer than this last, which decides the order of their unwritten opposites. */
  private static final int SHORT_LIST = 5;

  private record Slot(EObject source, EReference reference) {}

  /** What a file says about one reference of one object. */
  private record Statement(Document file, Link first, List<EObject> targets) {}

  private final Map<Slot, Statement> statements = new LinkedHashMap<>();

  void add(Document file, Link link, EObject target) {
    statements
        .computeIfAbsent(
            new Slot(link.source(), link.reference()),
            slot -> new Statement(file, link, new ArrayList<>(1)))
        .targets
        .add(target);
  }

  void apply() {
    for (boolean isLong : new boolean[] {false, true}) {
      for (Statement statement : statements.values()) {
        if ((statement.targets.size() > SHORT_LIST) == isLong) {
          set(statement);
        }
      }
    }
    for (Statement statement : statements.values()) {
      StoredValues.order(statement.first.source(), statement.first.reference(), statement.targets);
      if (statement.first.reference().getEOpposite() != null) {
        checkAgreement(statement);
      }
    }
  }

  private static void set(Statement statement) {
    EObject source = statement.first.source();
    EReference reference = statement.first.reference();
    try {
      StoredValues.include(source, reference, statement.targets);
    } catch (RuntimeException refusal) {
      throw new InputException(
          statement.file.positionOf(statement.first),
          "'" + reference.getName() + "' cannot be set (" + refusal.getMessage() + "); remove it",
          refusal);
    }
  }

  private static void checkAgreement(Statement statement) {
    Link link = statement.first;
    EReference reference = link.reference();
    List<EObject> stated = statement.targets;
    List<EObject> meant = reference.isMany() ? stated : List.of(stated.get(stated.size() - 1));
    if (new HashSet<Object>(StoredValues.of(link.source(), reference)).containsAll(meant)) {
      return;
    }
    Document file = statement.file;
    EClass type = link.source().eClass();
    // Within one XMI file the later link wins, as it does in EMF.
    boolean settled = file.isXml() && link.uri() == null;
    String reason =
        "this '%s' is lost, because the '%s' of its target names another object; correct one"
            .formatted(reference.getName(), reference.getEOpposite().getName());
    file.flaw(
        link.source(),
        reference,
        settled,
        () ->
            new Flaw(
                file.positionOf(link),
                reason,
                null,
                job -> !settled && job.include(type, reference)));
  }
}
