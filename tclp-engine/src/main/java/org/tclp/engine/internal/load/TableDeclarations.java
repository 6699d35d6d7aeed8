package org.tclp.engine.internal.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.builtin.Declarations;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.CallGraph;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Mode;
import org.tclp.engine.internal.program.Modules;
import org.tclp.engine.internal.program.Namespace;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Tabling;

/** Reads the directives that table predicates. */
final class TableDeclarations {
  private final Database database;
  private final TableOptions options;

  TableDeclarations(Database database, Policies policies) {
    this.database = database;
    options = new TableOptions(policies);
  }

  /** Declares each predicate of a sequence or list, any part of which may have options. */
  void declare(Term specification, Namespace module) {
    declare(specification.deref(), Tabling.PLAIN, module);
  }

  private void declare(Term specification, Tabling tabling, Namespace module) {
    for (Term item : items(specification)) {
      if (item instanceof Struct as && as.is("as", 2)) {
        declare(as.arg(0), options.apply(items(as.arg(1)), tabling), module);
      } else if (item != specification) {
        declare(item, tabling, module);
      } else {
        declareOne(item, tabling, module);
      }
    }
  }

  private void declareOne(Term item, Tabling tabling, Namespace module) {
    if (item instanceof Struct qualified && qualified.is(":", 2)) {
      declare(
          qualified.arg(1),
          tabling,
          qualified.arg(0) instanceof Atom name ? database.modules().module(name) : module);
    } else if (item instanceof Struct head && !head.is("/", 2) && !head.is("//", 2)) {
      declareModes(head, Mode::ofTable, tabling, module);
    } else {
      makeTabled(Declarations.indicator(item), tabling, module);
    }
  }

  private void makeTabled(Indicator indicator, Tabling tabling, Namespace module) {
    Predicate predicate = database.modules().define(module, indicator, Modules.Claim.DECLARATION);
    if (tabling.isDynamic()) {
      database.makeDynamic(predicate);
    }
    database.makeTabled(predicate, tabling);
  }

  /** Mod TCLP's {@code agg_entail}: each aggregated argument names an order. */
  void declareOrdered(Term heads, Namespace module) {
    declareClosures(heads, Mode.Kind.ORDER, module);
  }

  /** Mod TCLP's {@code agg_join}: each aggregated argument names an order and a join. */
  void declareJoined(Term heads, Namespace module) {
    declareClosures(heads, Mode.Kind.JOIN, module);
  }

  /** XSB's {@code auto_table}: tables enough of those predicates to break their loops. */
  void tableLoops(Collection<Predicate> predicates) {
    for (Predicate predicate : CallGraph.loopBreakers(predicates, database)) {
      if (predicate.tabling() == null) {
        database.makeTabled(predicate, Tabling.PLAIN);
      }
    }
  }

  private void declareClosures(Term heads, Mode.Kind kind, Namespace module) {
    for (Term item : items(heads.deref())) {
      if (!(item instanceof Struct head) || head.is("/", 2)) {
        throw ProgramException.error(
            Struct.of("type_error", Atom.of("compound"), item),
            "cannot aggregate " + item + "; write a head, as in ':- agg_entail cost(_, =<).'");
      }
      declareModes(head, word -> Mode.ofClosure(kind, word), Tabling.PLAIN, module);
    }
  }

  private void declareModes(
      Struct head, Function<Term, Mode> reader, Tabling tabling, Namespace module) {
    List<Mode> modes = new ArrayList<>();
    boolean aggregates = false;
    for (int i = 0; i < head.arity(); i++) {
      modes.add(reader.apply(head.arg(i)).within(module));
      aggregates |= modes.get(i).kind() != Mode.Kind.KEY;
    }
    if (aggregates && tabling.widens()) {
      throw ProgramException.error(
          Struct.of("domain_error", Atom.of("table_option"), Atom.of("widen")),
          "a table with modes cannot be widened; let a lattice mode do the widening");
    }
    Tabling declared = aggregates ? tabling.withModes(modes) : tabling;
    if (declared.has(Mode.Kind.SUM) && declared.has(Mode.Kind.ORDER)) {
      throw ProgramException.error(
          Struct.of("domain_error", Atom.of("table_mode"), Atom.of("sum")),
          "a table cannot both sum and keep several values by po; use two tables");
    }
    makeTabled(Indicator.of(head), declared, module);
  }

  private static List<Term> items(Term term) {
    boolean list = term == Atom.NIL || (term instanceof Struct struct && struct.is(Atom.CONS, 2));
    return list ? Terms.elements(term) : Terms.conjuncts(term);
  }
}
