package org.tclp.engine.internal.widening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Tuple;

/**
 * A tuple that covers two others. It has the terms on which they agree, and a slot for each pair of
 * subterms on which they differ. Each domain says what holds of those slots in both; {@code dif/2}
 * is dropped. No slot is forced to one value, since it has one from either side.
 */
public final class Generalisation {
  private final Tuple older;
  private final Tuple newer;
  private final Term[] terms;
  private final Map<List<Term>, Slot> slots = new HashMap<>();

  /** By slot, what it stands for in either tuple. */
  private final List<Term> inOlder = new ArrayList<>();

  private final List<Term> inNewer = new ArrayList<>();

  public Generalisation(Tuple older, Tuple newer) {
    this.older = older;
    this.newer = newer;
    terms = new Term[older.terms().length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = antiUnify(older.terms()[i], newer.terms()[i]);
    }
  }

  /** The tightest such tuple that the domains can give. */
  public Tuple joined(Domains domains) {
    return constrain(domains, null);
  }

  /** A looser one, such that a tuple can be widened only finitely often. */
  public Tuple widened(Domains domains, List<Rational> thresholds) {
    return constrain(domains, thresholds);
  }

  /** The tuple with exactly the solutions of the two, if one domain can say what they differ in. */
  public @Nullable Tuple merged(Domains domains) {
    if (older.visible() < older.slots()
        || newer.visible() < newer.slots()
        || older.hasGoals()
        || newer.hasGoals()) {
      return null;
    }
    boolean sameTerms = Arrays.equals(older.terms(), newer.terms());
    List<Integer> differing = new ArrayList<>();
    for (int domain = 0; domain < domains.count(); domain++) {
      Object constraint = older.constraint(domain);
      if (!Objects.equals(constraint, newer.constraint(domain))
          || (constraint != null && !sameTerms)) {
        differing.add(domain);
      }
    }
    Tuple shared = sameTerms ? older : new Tuple(terms, slots.size());
    for (int domain = Domains.TERMS + 1; domain < domains.count(); domain++) {
      if (differing.isEmpty() || differing.equals(List.of(domain))) {
        Solver<Object> solver = domains.solver(domain);
        Optional<Object> union =
            solver.merge(
                Objects.requireNonNullElse(older.constraint(domain), solver.unconstrained()),
                inOlder.toArray(new Term[0]),
                Objects.requireNonNullElse(newer.constraint(domain), solver.unconstrained()),
                inNewer.toArray(new Term[0]));
        if (union.isPresent()) {
          return shared.with(domain, union.get());
        }
      }
    }
    return null;
  }

  private Tuple constrain(Domains domains, @Nullable List<Rational> thresholds) {
    Tuple tuple = new Tuple(terms, slots.size());
    for (int domain = Domains.TERMS + 1; domain < domains.count(); domain++) {
      Solver<Object> solver = domains.solver(domain);
      Object before = restate(solver, older.constraint(domain), inOlder, older.slots());
      Object joined =
          solver.join(before, restate(solver, newer.constraint(domain), inNewer, newer.slots()));
      Object result = thresholds == null ? joined : solver.widen(before, joined, thresholds);
      tuple = result.equals(solver.unconstrained()) ? tuple : tuple.with(domain, result);
    }
    return tuple;
  }

  private static Object restate(
      Solver<Object> solver, @Nullable Object stored, List<Term> subterms, int slots) {
    Object constraint = stored == null ? solver.unconstrained() : stored;
    Term[] restated = subterms.toArray(new Term[0]);
    // A chain of widenings is sure to end only if each step sees the last one's result as it was.
    return Arrays.equals(restated, Slot.first(slots))
        ? constraint
        : solver.restate(constraint, restated);
  }

  private Term antiUnify(Term left, Term right) {
    Term leaf = leaf(left, right);
    if (leaf != null) {
      return leaf;
    }
    Pair pair = new Pair((Struct) left, (Struct) right, null);
    while (true) {
      if (pair.filled < pair.arguments.length) {
        Term first = pair.left.arg(pair.filled);
        Term second = pair.right.arg(pair.filled);
        Term argument = leaf(first, second);
        if (argument == null) {
          pair = new Pair((Struct) first, (Struct) second, pair);
        } else {
          pair.arguments[pair.filled++] = argument;
        }
      } else {
        Struct done = new Struct(pair.left.name(), pair.arguments);
        if (pair.parent == null) {
          return done;
        }
        pair = pair.parent;
        pair.arguments[pair.filled++] = done;
      }
    }
  }

  /** What covers both terms, or null if that depends on their arguments. */
  private @Nullable Term leaf(Term left, Term right) {
    if (Terms.isConstant(left) && left.equals(right)) {
      return left;
    }
    if (left instanceof Struct a && right instanceof Struct b && a.is(b.name(), b.arity())) {
      return null;
    }
    return slots.computeIfAbsent(
        List.of(left, right),
        unused -> {
          inOlder.add(left);
          inNewer.add(right);
          return Slot.of(inOlder.size() - 1);
        });
  }

  /** Two compound terms of one functor, whose generalisation is under way. */
  private static final class Pair {
    final Struct left;
    final Struct right;
    final Term[] arguments;
    final @Nullable Pair parent;
    int filled;

    Pair(Struct left, Struct right, @Nullable Pair parent) {
      this.left = left;
      this.right = right;
      this.parent = parent;
      arguments = new Term[left.arity()];
    }
  }
}
