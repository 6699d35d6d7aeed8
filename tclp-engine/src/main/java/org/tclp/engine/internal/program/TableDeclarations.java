package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Reads the directives that table predicates. */
public final class TableDeclarations {
  /** Other systems' options that ask for what is always so here, or that change no answer. */
  private static final Set<String> NEEDLESS = Set.of("incremental", "opaque", "shared", "private");

  private TableDeclarations() {}

  /** Declares each predicate of a sequence or list, any part of which may have options. */
  public static void declare(Term specification, Database database) {
    declare(specification.deref(), EnumSet.noneOf(Tabling.Option.class), database);
  }

  private static void declare(Term specification, Set<Tabling.Option> options, Database database) {
    for (Term item : items(specification)) {
      if (item instanceof Struct as && as.is("as", 2)) {
        declare(as.arg(0), options(as.arg(1), options), database);
      } else if (item != specification) {
        declare(item, options, database);
      } else {
        declareOne(item, options, database);
      }
    }
  }

  private static void declareOne(Term item, Set<Tabling.Option> options, Database database) {
    if (item instanceof Struct qualified && qualified.is(":", 2)) {
      declare(qualified.arg(1), options, database);
    } else if (item instanceof Struct head && !head.is("/", 2) && !head.is("//", 2)) {
      declareModes(head, Mode::ofTable, options, database);
    } else {
      database.makeTabled(
          database.predicate(indicator(item), false), new Tabling(options, List.of()));
    }
  }

  /** Mod TCLP's {@code agg_entail}: each aggregated argument names an order. */
  public static void declareOrdered(Term heads, Database database) {
    declareClosures(heads, Mode.Kind.ORDER, database);
  }

  /** Mod TCLP's {@code agg_join}: each aggregated argument names an order and a join. */
  public static void declareJoined(Term heads, Database database) {
    declareClosures(heads, Mode.Kind.JOIN, database);
  }

  /** XSB's {@code auto_table}: tables enough of those predicates to break their loops. */
  public static void tableLoops(Collection<Predicate> predicates, Database database) {
    for (Predicate predicate : CallGraph.loopBreakers(predicates, database)) {
      if (predicate.tabling() == null) {
        database.makeTabled(predicate, new Tabling(Set.of(), List.of()));
      }
    }
  }

  private static void declareClosures(Term heads, Mode.Kind kind, Database database) {
    for (Term item : items(heads.deref())) {
      if (!(item instanceof Struct head) || head.is("/", 2)) {
        throw ProgramException.error(
            Struct.of("type_error", Atom.of("compound"), item),
            "cannot aggregate " + item + "; write a head, as in ':- agg_entail cost(_, =<).'");
      }
      declareModes(head, word -> Mode.ofClosure(kind, word), Set.of(), database);
    }
  }

  private static void declareModes(
      Struct head, Function<Term, Mode> reader, Set<Tabling.Option> options, Database database) {
    List<Mode> modes = new ArrayList<>();
    boolean aggregates = false;
    for (int i = 0; i < head.arity(); i++) {
      modes.add(reader.apply(head.arg(i)));
      aggregates |= modes.get(i).kind() != Mode.Kind.KEY;
    }
    if (aggregates && options.contains(Tabling.Option.WIDEN)) {
      throw ProgramException.error(
          Struct.of("domain_error", Atom.of("table_option"), Atom.of("widen")),
          "a table with modes cannot be widened; let a lattice mode do the widening");
    }
    database.makeTabled(
        database.predicate(Indicator.of(head), false),
        new Tabling(options, aggregates ? modes : List.of()));
  }

  private static List<Term> items(Term term) {
    boolean list = term == Atom.NIL || (term instanceof Struct struct && struct.is(Atom.CONS, 2));
    return list ? Terms.elements(term) : Terms.conjuncts(term);
  }

  private static Set<Tabling.Option> options(Term words, Set<Tabling.Option> inherited) {
    Set<Tabling.Option> options = EnumSet.noneOf(Tabling.Option.class);
    options.addAll(inherited);
    for (Term word : items(words)) {
      if (!NEEDLESS.contains(word.toString())) {
        options.add(option(word));
      }
    }
    return options;
  }

  private static Tabling.Option option(Term word) {
    List<String> known = new ArrayList<>();
    for (Tabling.Option option : Tabling.Option.values()) {
      known.add(option.name().toLowerCase(Locale.ROOT));
      if (known.get(known.size() - 1).equals(word.toString())) {
        return option;
      }
    }
    throw ProgramException.error(
        Struct.of("domain_error", Atom.of("table_option"), word),
        "unknown table option " + word + "; known: " + String.join(", ", known));
  }

  private static Indicator indicator(Term item) {
    if (item instanceof Struct slash
        && (slash.is("/", 2) || slash.is("//", 2))
        && slash.arg(0) instanceof Atom name
        && slash.arg(1) instanceof Rational arity
        && arity.isLong()
        && arity.longValue() == (char) arity.longValue()) {
      return new Indicator(name, (int) arity.longValue() + (slash.is("//", 2) ? 2 : 0));
    }
    throw ProgramException.error(
        Struct.of("type_error", Atom.of("predicate_indicator"), item),
        "cannot table " + item + "; write a name and an arity, as in ':- table path/2.'");
  }
}
