package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Reads the argument of a {@code table} directive. */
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
        database.makeTabled(database.predicate(indicator(item), false), new Tabling(options));
      }
    }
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
