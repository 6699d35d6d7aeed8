package org.tclp.fd.internal.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.model.Unknowns;
import org.tclp.fd.internal.number.Int;

/**
 * The options of {@code labeling/2} that shape the search. The first of each kind is the default.
 */
record Strategy(Selection selection, Order order, Branching branching) {
  private static final List<Strategy> ALL = new ArrayList<>();

  static {
    for (Selection selection : Selection.values()) {
      for (Order order : Order.values()) {
        for (Branching branching : Branching.values()) {
          ALL.add(new Strategy(selection, order, branching));
        }
      }
    }
  }

  enum Selection {
    LEFTMOST,
    FF,
    FFC,
    MIN,
    MAX
  }

  enum Order {
    UP,
    DOWN
  }

  enum Branching {
    STEP,
    ENUM,
    BISECT
  }

  /** Reads the options that are atoms. */
  static Strategy of(List<Term> options) {
    List<Term> unread = new ArrayList<>(options);
    Strategy strategy =
        new Strategy(
            take(Selection.values(), unread, options),
            take(Order.values(), unread, options),
            take(Branching.values(), unread, options));
    if (!unread.isEmpty()) {
      Term option = Arguments.bound(unread.get(0), "an option");
      throw ProgramException.error(
          Struct.of("domain_error", Atom.of("labeling_option"), option),
          "labeling/2 has no option "
              + option
              + "; it has leftmost, ff, ffc, min, max, random_variable(Seed); up, down, random_value(Seed);"
              + " step, enum, bisect; min(Expr), max(Expr)");
    }
    return strategy;
  }

  private static <E extends Enum<E>> E take(E[] kind, List<Term> unread, List<Term> options) {
    E chosen = null;
    for (E option : kind) {
      Atom name = Atom.of(option.name().toLowerCase(Locale.ROOT));
      while (unread.remove(name)) {
        if (chosen != null) {
          String fault = chosen == option ? "nonrepeating" : "consistent";
          throw ProgramException.domain(fault + "_labeling_options", Terms.list(options));
        }
        chosen = option;
      }
    }
    return chosen == null ? kind[0] : chosen;
  }

  /** The term by which the steps of a search pass it on. */
  Term toCode() {
    int number = 0;
    while (ALL.get(number).selection != selection
        || ALL.get(number).order != order
        || ALL.get(number).branching != branching) {
      number++;
    }
    return Rational.of(number);
  }

  static Strategy fromCode(Term code) {
    return ALL.get((int) ((Rational) code).longValue());
  }

  /** What is left of a list after its bound front. */
  static Term fromFirstUnbound(Term variables) {
    Term rest = variables;
    while (rest instanceof Struct cell && !(cell.arg(0) instanceof Var)) {
      rest = cell.arg(1);
    }
    return rest;
  }

  Search.Step step(Term variables, Unknowns unknowns) {
    Variable variable = select(variables, unknowns);
    return variable == null ? Search.End.LEAF : split(variable);
  }

  /** The unbound member of a list to label next, or null if there is none. */
  @Nullable Variable select(Term variables, Unknowns unknowns) {
    Variable best = null;
    for (Term rest = variables; rest instanceof Struct cell; rest = cell.arg(1)) {
      if (cell.arg(0) instanceof Var unbound) {
        Variable candidate = unknowns.of(unbound);
        if (selection == Selection.LEFTMOST) {
          return candidate;
        }
        best = best == null || isBetter(candidate, best) ? candidate : best;
      }
    }
    return best;
  }

  private boolean isBetter(Variable candidate, Variable best) {
    if (selection == Selection.MIN || selection == Selection.MAX) {
      return selection == Selection.MIN
          ? candidate.low().isBelow(best.low())
          : best.high().isBelow(candidate.high());
    }
    int bySize =
        candidate.values().isSmall()
            ? Long.compare(candidate.values().size(), best.values().size())
            : candidate.values().count().compareTo(best.values().count());
    return bySize < 0
        || (bySize == 0 && selection == Selection.FFC && candidate.degree() > best.degree());
  }

  Search.Split split(Variable variable) {
    boolean up = order == Order.UP;
    if (up && branching != Branching.BISECT) {
      return Search.Split.least(variable);
    }
    Int last = variable.high().previous();
    Int cut =
        branching == Branching.BISECT
            ? variable.low().plus(variable.high()).truncDiv(Int.TWO).min(last)
            : last;
    return new Search.Split(variable, cut, up);
  }
}
