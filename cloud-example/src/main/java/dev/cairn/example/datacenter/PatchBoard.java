package dev.cairn.example.datacenter;

import dev.cairn.dse.live.Agenda;
import dev.cairn.dse.live.LiveActivation;
import dev.cairn.dse.live.LiveRule;
import dev.cairn.dse.live.Triggers;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Patterns;
import java.util.function.Consumer;

/** Keeps a list of the outdated hosts with the rule engine: first by hand, then with triggers. */
public final class PatchBoard {
  private static final String PATTERNS =
      "pattern outdated(host: Host) { Host.outdated(host, true); }";

  private PatchBoard() {}

  /** Prints each change of the board; takes no arguments. */
  public static void main(String[] arguments) {
    run(System.out::println);
  }

  static void run(Consumer<String> board) {
    Datacenter datacenter = DatacenterGenerator.generate(4, 1);
    datacenter.getHosts().forEach(each -> each.setOutdated(false));
    Host host = datacenter.getHosts().get(0);
    host.setName("web");

    try (Agenda agenda =
            Agenda.on(datacenter, Patterns.parse(PATTERNS, DatacenterPackage.eINSTANCE));
        Triggers triggers = Triggers.on(agenda)) {
      agenda.add(
          LiveRule.of("outdated")
              .onAppear(match -> board.accept("to patch: " + nameIn(match)))
              .onUpdate(match -> board.accept("changed: " + nameIn(match)))
              .onDisappear(match -> board.accept("patched: " + nameIn(match))));

      host.setOutdated(true);
      agenda.activations().forEach(LiveActivation::fire);

      triggers.edit(() -> host.setName("shop"));
      triggers.edit(() -> host.setOutdated(false));
    }
  }

  private static String nameIn(Match match) {
    return match.get("host", Host.class).getName();
  }
}
