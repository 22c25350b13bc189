package dev.cairn.dse.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * One {@code @Constraint}, checked against its pattern.
 *
 * @param query the name under which an engine finds the pattern
 * @param key groups of columns that tell violations apart; the order within a group does not count
 */
record Check(
    String name,
    String query,
    Severity severity,
    MessageTemplate message,
    int location,
    List<List<Integer>> key) {
  /** Returns what is equal for the matches of one violation. */
  List<Object> identityOf(List<Object> match) {
    List<Object> identity = new ArrayList<>();
    for (List<Integer> group : key) {
      identity.add(
          group.size() == 1
              ? match.get(group.get(0))
              : group.stream().collect(Collectors.groupingBy(match::get, Collectors.counting())));
    }
    return identity;
  }

  Violation violationOf(List<Object> match, Collection<EObject> read) {
    return new Violation(
        name, severity, message.render(match, read), (EObject) match.get(location));
  }
}
