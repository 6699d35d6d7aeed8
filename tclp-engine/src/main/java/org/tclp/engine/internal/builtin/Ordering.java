package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.arithmetic.TermOrder;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;

/** Comparison and sorting in the standard order of terms. */
final class Ordering {
  private Ordering() {}

  static void define(Registry registry) {
    comparison(registry, "==", order -> order == 0);
    comparison(registry, "\\==", order -> order != 0);
    comparison(registry, "@<", order -> order < 0);
    comparison(registry, "@=<", order -> order <= 0);
    comparison(registry, "@>", order -> order > 0);
    comparison(registry, "@>=", order -> order >= 0);
    registry.define("compare", 3, Purity.IMPURE, Ordering::compare);
    registry.function(
        "sort",
        2,
        Purity.IMPURE,
        args -> sorted(Terms.elements(args[0]), TermOrder::compare, true));
    registry.function(
        "msort",
        2,
        Purity.IMPURE,
        args -> sorted(Terms.elements(args[0]), TermOrder::compare, false));
    registry.function("keysort", 2, Purity.IMPURE, Ordering::sortPairs);
    registry.function("sort", 4, Purity.IMPURE, Ordering::sortOnKey);
  }

  private static void comparison(Registry registry, String name, IntPredicate holds) {
    Builtin.BinaryTest test = (left, right) -> holds.test(TermOrder.compare(left, right));
    registry.define(name, 2, Purity.IMPURE, test);
  }

  private static boolean compare(Context context, Term[] args) {
    if (!(args[0] instanceof Var)
        && !List.of("<", "=", ">").contains(Arguments.atom(args[0]).name())) {
      throw ProgramException.domain("order", args[0]);
    }
    int order = TermOrder.compare(args[1], args[2]);
    return context.unify(args[0], Atom.of(order < 0 ? "<" : order > 0 ? ">" : "="));
  }

  private static Term sortPairs(Term[] args) {
    List<Term> pairs = Terms.elements(args[0]);
    for (Term element : pairs) {
      if (!(Arguments.bound(element) instanceof Struct pair && pair.is("-", 2))) {
        throw ProgramException.type("pair", element);
      }
    }
    return sorted(pairs, onArgument(1), false);
  }

  private static Term sortOnKey(Term[] args) {
    int key = Arguments.count(args[0]);
    String direction = Arguments.atom(args[1]).name();
    if (!List.of("@<", "@=<", "@>", "@>=").contains(direction)) {
      throw ProgramException.domain("order", args[1]);
    }
    List<Term> elements = Terms.elements(args[2]);
    for (Term element : elements) {
      if (key > 0 && Arguments.compound(element).arity() < key) {
        throw Arguments.missing(
            "argument", element, "cannot sort on argument " + key + " of " + element);
      }
    }
    Comparator<Term> order = key == 0 ? TermOrder::compare : onArgument(key);
    return sorted(
        elements, direction.contains(">") ? order.reversed() : order, !direction.contains("="));
  }

  private static Comparator<Term> onArgument(int number) {
    return (left, right) ->
        TermOrder.compare(((Struct) left).arg(number - 1), ((Struct) right).arg(number - 1));
  }

  private static Term sorted(List<Term> elements, Comparator<Term> order, boolean distinct) {
    elements.sort(order);
    List<Term> kept = new ArrayList<>(elements.size());
    for (Term element : elements) {
      if (!distinct || kept.isEmpty() || order.compare(kept.get(kept.size() - 1), element) != 0) {
        kept.add(element);
      }
    }
    return Terms.list(kept);
  }
}
