package org.tclp.fd.internal.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Sets as terms, such as {@code 1..3\/7..sup}. */
public final class SetSyntax {
  /** How the predicates on sets write the empty one. */
  public static final Atom EMPTY = Atom.of("empty");

  private static final Atom RANGE = Atom.of("..");
  private static final Atom UNION = Atom.of("\\/");

  private SetSyntax() {}

  public static IntSet read(Term set) {
    List<IntSet> parts = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    for (Term part = set; part != null; part = pending.poll()) {
      if (!(part instanceof Struct struct)) {
        parts.add(part == EMPTY ? IntSet.EMPTY : IntSet.of(bound(part, set, null)));
      } else if (struct.is(RANGE, 2)) {
        parts.add(
            IntSet.range(bound(struct.arg(0), set, Int.INF), bound(struct.arg(1), set, Int.SUP)));
      } else if (struct.is(UNION, 2)) {
        Collections.addAll(pending, struct.args());
      } else if (struct.is("{}", 1)) {
        pending.addAll(Terms.conjuncts(struct.arg(0)));
      } else {
        throw ProgramException.domain("clpfd_domain", set);
      }
    }
    return parts.size() == 1 ? parts.get(0) : Intervals.union(parts);
  }

  private static Int bound(Term bound, Term set, @Nullable Int infinity) {
    if (bound instanceof Var) {
      throw ProgramException.instantiation(
          "a domain must be known when it is posted; write #>= and #=< for bounds that are not");
    }
    Int value = infinity != null && bound == infinity.toTerm() ? infinity : Int.from(bound);
    if (value == null) {
      throw ProgramException.domain("clpfd_domain", set);
    }
    return value;
  }

  /** A set as {@code fd_dom/2} gives it: a lone value is an interval too. */
  public static Term write(IntSet set) {
    Int[] ends = set.ends();
    Term union = null;
    for (int i = 0; i < ends.length; i += 2) {
      Term part =
          ends.length > 2 && ends[i].equals(ends[i + 1])
              ? ends[i].toTerm()
              : new Struct(RANGE, ends[i].toTerm(), ends[i + 1].toTerm());
      union = union == null ? part : new Struct(UNION, union, part);
    }
    return union == null ? new Struct(RANGE, Rational.ONE, Rational.ZERO) : union;
  }

  /** The goal that confines a term to a set. */
  public static Struct membership(Term member, IntSet set) {
    return Struct.of("in", member, write(set));
  }
}
