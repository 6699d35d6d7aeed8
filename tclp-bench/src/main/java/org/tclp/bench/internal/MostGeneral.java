package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.tclp.api.domain.Ability;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.PluginOption;
import org.tclp.engine.Answer;
import org.tclp.engine.spi.Policy;

/** Holds the answers of any strategy against the known number of the most general ones. */
final class MostGeneral {
  private MostGeneral() {}

  /** A strategy that keeps covered answers has more, and one that merges may have fewer. */
  static void check(List<Answer> found, long expected, Invocation invocation) {
    if (found.size() != expected && !merges(invocation)) {
      Check.count(among(found).size(), expected);
    }
  }

  private static List<Answer> among(List<Answer> found) {
    List<Answer> kept = new ArrayList<>();
    for (Answer answer : found) {
      if (kept.stream().noneMatch(other -> other.covers(answer))) {
        kept.removeIf(answer::covers);
        kept.add(answer);
      }
    }
    return kept;
  }

  private static boolean merges(Invocation invocation) {
    String chosen = new EngineSetup(invocation).settings().getOrDefault("answers", "");
    return chosen.equals("merge")
        || ServiceLoader.load(Policy.class, PluginOption.classLoader(invocation.arguments()))
            .stream()
            .map(ServiceLoader.Provider::get)
            .anyMatch(one -> one.name().equals(chosen) && one.needs().contains(Ability.MERGING));
  }
}
