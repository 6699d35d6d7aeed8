package org.tclp.fd.internal.library;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;
import org.tclp.fd.internal.number.SetSyntax;

/**
 * The predicates on FD sets. Such a set is written as {@code in/2} takes it, or is {@code empty}.
 */
final class Sets {
  private final Bindings bindings;

  Sets(Bindings bindings) {
    this.bindings = bindings;
  }

  static Term write(IntSet set) {
    return set.isEmpty() ? SetSyntax.EMPTY : SetSyntax.write(set);
  }

  boolean call(Struct call) {
    Term last = call.arg(call.arity() - 1);
    return switch (call.name().name()) {
      case "is_fdset" -> isSet(last);
      case "empty_interval" -> interval(call.arg(0), last).isEmpty();
      case "fdset_parts" -> parts(call.arg(0), call.arg(1), call.arg(2), last);
      case "fdset_interval" -> parts(call.arg(0), call.arg(1), last, SetSyntax.EMPTY);
      case "fdset_singleton" -> parts(call.arg(0), last, last, SetSyntax.EMPTY);
      case "fdset_disjoint" -> !set(call, 0).meets(set(call, 1));
      case "fdset_intersect" -> set(call, 0).meets(set(call, 1));
      case "fdset_subset" -> set(call, 1).containsAll(set(call, 0));
      case "fdset_eq" -> set(call, 0).equals(set(call, 1));
      case "fdset_min" ->
          !set(call, 0).isEmpty() && bindings.unify(last, set(call, 0).low().toTerm());
      case "fdset_max" ->
          !set(call, 0).isEmpty() && bindings.unify(last, set(call, 0).high().toTerm());
      case "fdset_size" -> bindings.unify(last, set(call, 0).count().toTerm());
      case "fdset_to_list" -> bindings.unify(last, members(set(call, 0)));
      case "fdset_to_range" -> bindings.unify(last, SetSyntax.write(set(call, 0)));
      default -> bindings.unify(last, write(result(call)));
    };
  }

  private static IntSet result(Struct call) {
    return switch (call.name().name()) {
      case "empty_fdset" -> IntSet.EMPTY;
      case "list_to_fdset" -> Intervals.ofValues(Arguments.integers(call.arg(0)));
      case "range_to_fdset" -> set(call, 0);
      case "fdset_add_element" -> set(call, 0).union(IntSet.of(Arguments.integer(call.arg(1))));
      case "fdset_del_element" -> set(call, 0).without(Arguments.integer(call.arg(1)));
      case "fdset_intersection" -> set(call, 0).intersect(set(call, 1));
      case "fdset_subtract" -> set(call, 0).intersect(set(call, 1).complement());
      case "fdset_complement" -> set(call, 0).complement();
      case "fdset_union" ->
          call.arity() == 3
              ? set(call, 0).union(set(call, 1))
              : Intervals.union(Terms.elements(call.arg(0)).stream().map(SetSyntax::read).toList());
      default -> throw new IllegalArgumentException("no predicate on sets: " + call);
    };
  }

  private static IntSet set(Struct call, int argument) {
    return SetSyntax.read(call.arg(argument));
  }

  private static IntSet interval(Term low, Term high) {
    return IntSet.range(end(low), end(high));
  }

  private static Int end(Term end) {
    return end == Int.INF.toTerm()
        ? Int.INF
        : end == Int.SUP.toTerm() ? Int.SUP : Arguments.integer(end);
  }

  private static boolean isSet(Term term) {
    try {
      return write(SetSyntax.read(term)).equals(Terms.resolve(term));
    } catch (ProgramException malformed) {
      return false;
    }
  }

  private static Term members(IntSet set) {
    if (!set.isFinite()) {
      throw ProgramException.instantiation("an unbounded set has no list of members");
    }
    return Terms.list(set.members().stream().map(Int::toRational).toList());
  }

  /** A set is its first interval and the rest. Either it or they must be known. */
  private boolean parts(Term whole, Term low, Term high, Term rest) {
    IntSet set =
        whole instanceof Var
            ? interval(low, high).union(SetSyntax.read(rest))
            : SetSyntax.read(whole);
    return !set.isEmpty()
        && (!(whole instanceof Var) || bindings.unify(whole, write(set)))
        && bindings.unify(low, set.low().toTerm())
        && bindings.unify(high, set.ends()[1].toTerm())
        && bindings.unify(rest, write(set.between(set.ends()[1].next(), Int.SUP)));
  }
}
