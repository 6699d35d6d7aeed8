package org.tclp.engine.internal.store;

import com.google.inject.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.index.RelationalSolver;
import org.tclp.api.index.Subsumption;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The wired domains of one engine, by number. Number 0 is the domain of terms. */
public final class Domains implements AutoCloseable {
  public static final int TERMS = 0;

  private final Catalog catalog;
  private final List<Domain> chosen;
  private final List<Solver<Object>> solvers = new ArrayList<>();
  private final Claim[] claims;
  private final boolean[] hasBounds;
  private final Subsumption subsumption;

  /** The numbers of the domains that only propagate. */
  final int[] propagating;

  /** The number of the domain that takes braces alone, or -1. */
  final int braced;

  final Doubts doubts;
  final Cancellation cancellation;

  private record Claim(Atom name, int arity, int domain) {}

  @SuppressWarnings("unchecked") // A solver is only ever given constraints that it made itself.
  public Domains(
      Catalog catalog,
      List<Domain> chosen,
      Settings settings,
      Cancellation cancellation,
      Doubts doubts) {
    this.catalog = catalog;
    this.doubts = doubts;
    this.cancellation = cancellation;
    this.chosen = chosen;
    Wiring wiring = new Wiring(chosen, catalog.extensions(), settings, cancellation);
    subsumption = wiring.get(Key.get(Subsumption.class));
    hasBounds = new boolean[chosen.size()];
    List<Claim> claimed = new ArrayList<>();
    int[] lazy = {};
    for (Domain domain : chosen) {
      hasBounds[solvers.size()] = domain.abilities().contains(Ability.BOUNDS);
      for (Indicator goal : domain.constraints()) {
        claimed.add(new Claim(goal.name(), goal.arity(), solvers.size()));
      }
      if (domain.onlyPropagates()) {
        lazy = Arrays.copyOf(lazy, lazy.length + 1);
        lazy[lazy.length - 1] = solvers.size();
      }
      Solver<Object> solver = (Solver<Object>) wiring.get(domain.solverKey());
      solvers.add(domain instanceof Braced ? new BracedSolver(solver) : solver);
    }
    claims = claimed.toArray(new Claim[0]);
    propagating = lazy;
    braced = claimant(Braced.BRACES);
  }

  public List<Domain> chosen() {
    return chosen;
  }

  /** The number of a domain, or -1 if it is not chosen. */
  public int numberOf(Domain domain) {
    int number = count() - 1;
    while (number >= 0 && chosen.get(number) != domain) {
      number--;
    }
    return number;
  }

  /** Whether a relation on known integers may be computed without a store. */
  public boolean computesAsIs() {
    int domain = claimant(Indicator.of("#=", 2));
    return domain >= 0 && chosen.get(domain).computesAsIs();
  }

  public int count() {
    return solvers.size();
  }

  public Solver<Object> solver(int domain) {
    return solvers.get(domain);
  }

  public Subsumption subsumption() {
    return subsumption;
  }

  /** The number of the domain that takes such goals, or -1. */
  public int claimant(Indicator goal) {
    return claimant(goal.name(), goal.arity());
  }

  /** Whether clpq's braces have a domain of their own. */
  public boolean hasBraced() {
    return braced >= 0;
  }

  /** There are few claims, and this is asked for each constraint that is posted. */
  int claimant(Atom name, int arity) {
    for (Claim claim : claims) {
      if (claim.name == name && claim.arity == arity) {
        return claim.domain;
      }
    }
    return -1;
  }

  /** The error for a live goal that is outside the chosen domains. */
  ProgramException refusal(Struct goal, OutsideDomainException cause) {
    int claimant = claimant(Indicator.of(goal));
    String domain = chosen.get(claimant < 0 ? count() - 1 : claimant).name();
    String message =
        "constraint outside the domain "
            + domain
            + ": "
            + cause.getMessage()
            + "; "
            + catalog.advice(goal, chosen);
    return ProgramException.limit(((Struct) cause.ball()).arg(0), message).at(cause.place());
  }

  /** As {@link Solver#complement}, with an error that names a domain which has it. */
  List<Object> complement(int domain, Object constraint, int slots) {
    Domain own = chosen.get(domain);
    String reason = "it lacks " + Ability.COMPLEMENT.label();
    if (own.abilities().contains(Ability.COMPLEMENT)) {
      try {
        return solver(domain).complement(constraint, slots);
      } catch (OutsideDomainException e) {
        reason = e.getMessage();
      }
    }
    throw ProgramException.undecided(
        "the negation of an answer is outside the domain %s: %s; %s"
            .formatted(
                own.name(),
                reason,
                catalog.adviceOnComplement(own, solver(domain).print(constraint, slots))));
  }

  /** The constraints of a tuple as goals. No two domains share a hidden slot of their own. */
  public List<Term> print(Tuple tuple) {
    List<Term> goals = new ArrayList<>();
    int nextHidden = tuple.slots();
    for (int domain = count() - 1; domain >= 0; domain--) {
      Object constraint = tuple.constraint(domain);
      Map<Term, Term> hidden = new HashMap<>();
      int firstHidden = nextHidden;
      UnaryOperator<Term> apart =
          slot ->
              ((Slot) slot).index() < tuple.slots()
                  ? slot
                  : hidden.computeIfAbsent(slot, unused -> Slot.of(firstHidden + hidden.size()));
      if (constraint != null) {
        for (Term goal : solver(domain).print(constraint, tuple.slots())) {
          goals.add(Terms.replace(goal, apart));
        }
      }
      nextHidden += hidden.size();
    }
    goals.addAll(WithGoals.goalsOf(tuple));
    return goals;
  }

  /** The bounds of a slot, as far as a domain can tell them cheaply. */
  public Bounds bounds(Tuple tuple, int slot) {
    int domain = boundingDomain(tuple);
    return domain < 0
        ? Bounds.NONE
        : solver(domain).bounds(Objects.requireNonNull(tuple.constraint(domain)), slot);
  }

  /** The forms of several slots that a tuple bounds, if a domain can tell them. */
  public List<LinearForm> relations(Tuple tuple) {
    for (int domain = 0; domain < count(); domain++) {
      if (solver(domain) instanceof RelationalSolver<Object> solver) {
        return solver.relations(constraintOf(tuple, domain));
      }
    }
    return List.of();
  }

  /** The bounds of one of any tuple's {@link #relations}, on terms over this tuple's slots. */
  public Bounds bounds(Tuple tuple, LinearForm relation, Term[] arguments) {
    for (int domain = 0; domain < count(); domain++) {
      if (solver(domain) instanceof RelationalSolver<Object> solver) {
        return solver.bounds(constraintOf(tuple, domain), relation, arguments);
      }
    }
    return Bounds.NONE;
  }

  private Object constraintOf(Tuple tuple, int domain) {
    Object constraint = tuple.constraint(domain);
    return constraint != null ? constraint : solver(domain).unconstrained();
  }

  /** Whether a domain can tell the bounds of a tuple's slots. */
  public boolean hasBounds(Tuple tuple) {
    return boundingDomain(tuple) >= 0;
  }

  private int boundingDomain(Tuple tuple) {
    for (int domain = 0; domain < hasBounds.length; domain++) {
      if (hasBounds[domain] && tuple.constraint(domain) != null) {
        return domain;
      }
    }
    return -1;
  }

  @Override
  public void close() {
    for (Solver<?> solver : solvers) {
      solver.close();
    }
  }
}
