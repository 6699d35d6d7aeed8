package org.tclp.engine.internal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * The solutions of some live terms that none of some answers has, as regions that do not overlap.
 * An answer is a list of conditions, and what it lacks breaks the first, or keeps that and breaks
 * the second, and so on.
 */
public final class Complement {
  private final Stores stores;
  private final Domains domains;
  private final Bindings bindings;
  private final Term[] live;
  private final boolean mayAssumeSorts;

  private record Condition(BooleanSupplier keep, List<BooleanSupplier> ways) {}

  /** An answer that the search has split on, and the ways to lie outside it that are left. */
  private record Split(int answer, int mark, Iterator<BooleanSupplier> ways) {}

  /**
   * With {@code mayAssumeSorts}, a free variable is taken to be of the sort that an answer gives
   * it, and the result is labelled.
   */
  public Complement(Stores stores, Term[] live, boolean mayAssumeSorts) {
    this.stores = stores;
    this.live = live;
    this.mayAssumeSorts = mayAssumeSorts;
    domains = stores.domains();
    bindings = stores.bindings();
  }

  /**
   * The regions, to {@linkplain Stores#impose impose} on the live terms. The store is left as it
   * is.
   *
   * @throws ProgramException if no domain in use can state them
   */
  public List<Tuple> outside(List<Tuple> answers) {
    return outside(answers, Integer.MAX_VALUE);
  }

  /** Whether {@link #outside} has any region. */
  public boolean hasRegionOutside(List<Tuple> answers) {
    return !outside(answers, 1).isEmpty();
  }

  private List<Tuple> outside(List<Tuple> answers, int most) {
    List<Tuple> regions = new ArrayList<>();
    Deque<Split> splits = new ArrayDeque<>();
    int start = bindings.mark();
    try {
      for (int next = 0; next >= 0 && regions.size() < most; next = advance(splits)) {
        while (next < answers.size() && !overlaps(answers.get(next))) {
          next++;
        }
        if (next < answers.size()) {
          splits.push(new Split(next, bindings.mark(), waysOutOf(answers.get(next)).iterator()));
        } else if (stores.decide(live, Store.Effort.FULL)) {
          regions.add(Projections.constraints(stores, Skeleton.of(live)));
        }
      }
    } finally {
      bindings.undo(start);
    }
    return regions;
  }

  /**
   * Takes the next way that has a solution, and gives the answer to go on with. -1 if none is left.
   */
  private int advance(Deque<Split> splits) {
    while (!splits.isEmpty()) {
      domains.cancellation.check();
      Split split = splits.element();
      bindings.undo(split.mark);
      if (!split.ways.hasNext()) {
        splits.pop();
      } else if (split.ways.next().getAsBoolean() && bindings.propagate()) {
        return split.answer + 1;
      }
    }
    return -1;
  }

  /** Whether the answer has a solution in common with the live terms. */
  public boolean overlaps(Tuple answer) {
    int mark = bindings.mark();
    boolean overlaps = stores.impose(answer, live) && stores.decide(live, Store.Effort.FULL);
    bindings.undo(mark);
    return overlaps;
  }

  private List<BooleanSupplier> waysOutOf(Tuple answer) {
    if (answer.hasGoals()) {
      throw cannotState("a goal of freeze/2 or when/2 still waits in an answer");
    }
    if (answer.visible() < answer.slots()) {
      throw cannotState("an answer ties two domains through a hidden variable");
    }
    Term[] values = new Term[answer.slots()];
    List<Condition> conditions = equations(answer.terms(), values);
    for (int domain = domains.count() - 1; domain >= 0; domain--) {
      Object constraint = answer.constraint(domain);
      if (constraint != null && domain != Domains.TERMS) {
        conditions.add(constraint(domain, constraint, values));
      } else if (constraint != null) {
        domains
            .solver(domain)
            .print(constraint, values.length)
            .forEach(dif -> conditions.add(disequation((Struct) Terms.substitute(dif, values))));
      }
    }
    List<BooleanSupplier> ways = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      List<Condition> kept = conditions.subList(0, i);
      for (BooleanSupplier way : conditions.get(i).ways) {
        ways.add(
            () ->
                kept.stream().allMatch(each -> each.keep.getAsBoolean() && bindings.propagate())
                    && way.getAsBoolean());
      }
    }
    return ways;
  }

  /**
   * What must be equal for the live terms to match stored ones. Fills in the values of the slots.
   */
  private List<Condition> equations(Term[] stored, Term[] values) {
    List<Condition> conditions = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>();
    pushPairs(stored, live, pending);
    while (!pending.isEmpty()) {
      Term pattern = pending.pop();
      Term term = pending.pop().deref();
      if (pattern instanceof Slot slot && values[slot.index()] == null) {
        values[slot.index()] = term;
      } else if (pattern instanceof Slot slot) {
        conditions.add(equation(term, values[slot.index()]));
      } else if (pattern instanceof Struct outer && term instanceof Struct same) {
        pushPairs(outer.args(), same.args(), pending);
      } else if (!Terms.isConstant(pattern)) {
        throw cannotState(
            "a variable would have to differ from every term " + Terms.sketch(pattern));
      } else if (term instanceof Var) {
        conditions.add(equation(term, pattern));
      }
    }
    return conditions;
  }

  private static void pushPairs(Term[] patterns, Term[] terms, Deque<Term> pending) {
    for (int i = patterns.length - 1; i >= 0; i--) {
      pending.push(terms[i]);
      pending.push(patterns[i]);
    }
  }

  /** Numbers differ by being less or greater, which every ordered domain can state. */
  private Condition equation(Term left, Term right) {
    boolean ordered =
        isNumber(left) && isNumber(right) && domains.claimant(Indicator.of("#<", 2)) >= 0;
    List<BooleanSupplier> ways = new ArrayList<>();
    for (String relation : ordered ? List.of("#<", "#>") : List.of("dif")) {
      ways.add(() -> stores.post(Struct.of(relation, left, right)));
    }
    return new Condition(() -> bindings.unify(left, right), ways);
  }

  private static boolean isNumber(Term term) {
    return term instanceof Num || (term instanceof Var variable && variable.sort() == Sort.NUMBER);
  }

  private Condition disequation(Struct dif) {
    return new Condition(
        () -> stores.post(dif), List.of(() -> bindings.unify(dif.arg(0), dif.arg(1))));
  }

  private Condition constraint(int domain, Object constraint, Term[] values) {
    checkSorts(domain, constraint, values);
    List<BooleanSupplier> ways = new ArrayList<>();
    for (Object piece : domains.complement(domain, constraint, values.length)) {
      ways.add(() -> stores.of(domain).conjoin(piece, values));
    }
    return new Condition(() -> stores.of(domain).conjoin(constraint, values), ways);
  }

  /** No constraint says that a term is of another sort. */
  private void checkSorts(int domain, Object constraint, Term[] values) {
    if (Stream.of(values).noneMatch(Complement::isFree)) {
      return;
    }
    for (Term slot :
        Terms.variables(Terms.list(domains.solver(domain).print(constraint, values.length)))) {
      int index = ((Slot) slot).index();
      if (index < values.length && isFree(values[index])) {
        if (!mayAssumeSorts) {
          throw cannotState("a variable may be of any sort");
        }
        domains.doubts.raiseAboutNegation(
            "tnot/1 took a free variable to be of the domain "
                + domains.chosen().get(domain).name()
                + ", and left out other terms; constrain it before the negation");
      }
    }
  }

  private static boolean isFree(Term term) {
    return term instanceof Var variable && variable.sort() == Sort.ANY;
  }

  private static ProgramException cannotState(String reason) {
    return ProgramException.undecided(
        "no domain can state this negation: "
            + reason
            + "; bind the variables before tnot/1, or use not_exists/1");
  }
}
