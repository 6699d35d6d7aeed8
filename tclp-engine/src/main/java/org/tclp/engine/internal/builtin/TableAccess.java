package org.tclp.engine.internal.builtin;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.forest.Upkeep;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.Qualified;

/** Looking up and dropping tables. */
final class TableAccess {
  private final Supplier<Upkeep> upkeep;

  private TableAccess(Supplier<Upkeep> upkeep) {
    this.upkeep = upkeep;
  }

  static void define(Registry registry, Supplier<Upkeep> upkeep) {
    TableAccess tables = new TableAccess(upkeep);
    registry.define(
        "tfindall",
        3,
        Purity.EFFECTFUL,
        (context, args) -> context.continueWith(Struct.of("findall", args)));
    registry.define("current_table", 2, Purity.EFFECTFUL, tables::currentTable);
    registry.effect("abolish_table_subgoals", 1, tables::abolishCalls);
    registry.effect("abolish_table_pred", 1, tables::abolishPredicate);
    registry.effect("untable", 1, TableAccess::untable);
  }

  private boolean currentTable(Context context, Term[] args) {
    if (Qualified.of(args[0]).term() instanceof Var any) {
      return context.choose(
          upkeep.get().all().stream()
              .<BooleanSupplier>map(
                  table ->
                      () ->
                          context.unify(args[1], Rational.of(table.id()))
                              && context.unify(any, Upkeep.callOf(table, context.stores())))
              .iterator());
    }
    Predicate predicate = called(context, args[0]);
    Table table =
        predicate.tabling() == null
            ? null
            : upkeep.get().find(predicate, arguments(args[0]), context.stores());
    return table != null && context.unify(args[1], Rational.of(table.id()));
  }

  private void abolishCalls(Context context, Term[] args) {
    Predicate predicate = called(context, args[0]);
    if (predicate.tabling() != null) {
      upkeep.get().abolish(predicate, arguments(args[0]), context.stores());
    }
  }

  private void abolishPredicate(Context context, Term[] args) {
    Predicate predicate = named(context, args[0]);
    Indicator name = predicate.indicator();
    if (predicate.tabling() == null) {
      throw Arguments.forbidden(
          "abolish",
          "non_tabled_procedure",
          name.toTerm(),
          name + " has no tables to abolish, as it is not tabled");
    }
    upkeep.get().abolish(predicate, Copies.newVariables(context, name.arity()), context.stores());
  }

  private static void untable(Context context, Term[] args) {
    Qualified all = Qualified.of(args[0]);
    for (Term item : Declarations.items(all.term())) {
      Predicate predicate = named(context, all.around(item));
      if (context.stores().isOfTable()) {
        throw Arguments.forbidden(
            "untable",
            "procedure",
            predicate.indicator().toTerm(),
            "untable/1 cannot run while a table is being filled; call it from a query or a directive");
      }
      context.database().untable(predicate);
    }
  }

  /** The predicate of an indicator, or of a head. */
  private static Predicate named(Context context, Term item) {
    return Qualified.of(item).term() instanceof Struct slash
            && (slash.is("/", 2) || slash.is("//", 2))
        ? context.database().predicate(Declarations.stored(item, context.database()), false)
        : called(context, item);
  }

  private static Predicate called(Context context, Term goal) {
    return context.database().predicate(Indicator.of(Linker.link(goal, context.database())), false);
  }

  private static Term[] arguments(Term goal) {
    return Qualified.of(goal).term() instanceof Struct call ? call.args() : new Term[0];
  }
}
