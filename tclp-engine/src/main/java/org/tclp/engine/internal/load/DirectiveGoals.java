package org.tclp.engine.internal.load;

import java.util.List;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.builtin.Registry;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Purity;

/** The declarations that a running goal may make too, as built-ins. */
public final class DirectiveGoals {
  private static final List<Indicator> CALLABLE =
      List.of(
          Indicator.of("table", 1),
          Indicator.of("dynamic", 1),
          Indicator.of("dynamic", 2),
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
    registry.define(
        "expand_term",
        2,
        Purity.EFFECTFUL,
        (context, args) -> {
          List<Term> sentences = expansion(context).of(args[0]);
          return context.unify(
              args[1], sentences.size() == 1 ? sentences.get(0) : Terms.list(sentences));
        });
    registry.define(
        "expand_goal",
        2,
        Purity.EFFECTFUL,
        (context, args) -> context.unify(args[1], expansion(context).goal(args[0])));
    registry.effect("abolish_all_tables", 0, (context, args) -> loader.runner.abolishTables());
  }

  private static Expansion expansion(Context context) {
    Modules modules = context.database().modules();
    return new Expansion(modules, modules.user, context::solveOnce);
  }
}
