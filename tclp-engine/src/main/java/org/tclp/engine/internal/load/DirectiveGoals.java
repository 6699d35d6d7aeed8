package org.tclp.engine.internal.load;

import java.util.List;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.builtin.Registry;

/** The declarations that a running goal may make too, as built-ins. */
public final class DirectiveGoals {
  private static final List<Indicator> CALLABLE =
      List.of(
          Indicator.of("table", 1),
          Indicator.of("dynamic", 1),
          Indicator.of("discontiguous", 1),
          Indicator.of("multifile", 1),
          Indicator.of("op", 3),
          Indicator.of("consult", 1),
          Indicator.of("[|]", 2),
          Indicator.of("ensure_loaded", 1),
          Indicator.of("use_module", 1),
          Indicator.of("use_module", 2),
          Indicator.of("set_prolog_flag", 2),
          Indicator.of("style_check", 1));

  private DirectiveGoals() {}

  public static void define(Registry registry, Loader loader) {
    for (Indicator directive : CALLABLE) {
      registry.effect(
          directive.name().name(),
          directive.arity(),
          (context, args) -> loader.obey(directive.apply(args), context.place()));
    }
    registry.effect("abolish_all_tables", 0, (context, args) -> loader.runner.abolishTables());
  }
}
