package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** The ways to turn live terms and their store into a {@link Tuple}. */
public final class Projections {
  private Projections() {}

  /** What one domain's store gives for some variables. */
  private enum Operation {
    PRECISE,
    OVER,
    UNDER,
    ENVELOPE,
    SNAPSHOT,
    /** A snapshot that keeps all the constraints which are still open. */
    CONTEXT;

    List<Object> apply(Store<Object> store, List<Var> variables) {
      return switch (this) {
        case PRECISE -> store.project(variables);
        case OVER -> List.of(store.overApproximate(variables));
        case UNDER -> List.of(store.underApproximate(variables));
        case ENVELOPE -> List.of(store.envelope(variables));
        case SNAPSHOT, CONTEXT -> List.of(store.snapshot(variables));
      };
    }
  }

  /** Tuples whose union is exactly the projection. Nearly always there is one. */
  public static List<Tuple> precise(Stores stores, Skeleton skeleton) {
    List<Tuple> pieces = withAllGoals(stores, skeleton, Operation.PRECISE, Operation.PRECISE);
    if (!pieces.isEmpty()) {
      stores.requireDecided(0);
    }
    return pieces.size() > 1 ? settle(stores, pieces) : pieces;
  }

  /** One tuple that covers the projection, and is the projection if one tuple can be. */
  public static Tuple envelope(Stores stores, Skeleton skeleton) {
    return project(stores, skeleton, Operation.ENVELOPE, Operation.ENVELOPE).get(0);
  }

  /** One tuple that covers the projection, from each domain's over-approximation. */
  public static Tuple over(Stores stores, Skeleton skeleton) {
    return project(stores, skeleton, Operation.ENVELOPE, Operation.OVER).get(0);
  }

  /** At most one tuple inside the projection, from each domain's under-approximation. */
  public static List<Tuple> under(Stores stores, Skeleton skeleton) {
    return settle(stores, withAllGoals(stores, skeleton, Operation.PRECISE, Operation.UNDER));
  }

  /** All that the store says of the terms, to instantiate later. It is not fit for entailment. */
  public static Tuple copy(Stores stores, Skeleton skeleton) {
    List<Struct> goals =
        stores.hasGoals() ? stores.coroutines().reachableFrom(skeleton.variables()) : List.of();
    if (goals.isEmpty()) {
      return constraints(stores, skeleton);
    }
    stores.doubtSharedVariables(false);
    return withGoals(goals, stores, skeleton, Operation.SNAPSHOT, Operation.SNAPSHOT).get(0);
  }

  /** As {@link #copy}, without the goals of {@code freeze/2} and {@code when/2}. */
  public static Tuple constraints(Stores stores, Skeleton skeleton) {
    stores.doubtSharedVariables(false);
    return skeleton.isConstrained()
        ? project(stores, skeleton, Operation.SNAPSHOT, Operation.SNAPSHOT).get(0)
        : skeleton.unconstrained();
  }

  /**
   * As {@link #copy}, and with the goals that wait or are open on other variables, so that none is
   * lost.
   */
  public static Tuple context(Stores stores, Skeleton skeleton) {
    stores.doubtSharedVariables(false);
    return withAllGoals(stores, skeleton, Operation.SNAPSHOT, Operation.CONTEXT).get(0);
  }

  private static List<Tuple> withAllGoals(
      Stores stores, Skeleton skeleton, Operation onTerms, Operation onOthers) {
    return stores.hasGoals()
        ? withGoals(stores.coroutines().all(), stores, skeleton, onTerms, onOthers)
        : project(stores, skeleton, onTerms, onOthers);
  }

  /** Projects onto the variables of some waiting goals too, which become hidden slots. */
  private static List<Tuple> withGoals(
      List<Struct> goals, Stores stores, Skeleton skeleton, Operation onTerms, Operation onOthers) {
    Numbering numbering = new Numbering();
    skeleton.variables().forEach(numbering::store);
    Stream<Term> each = goals.stream().map(numbering::store);
    // A recursion that adds the same goal again and again must not keep a table growing.
    List<Term> stored = (onTerms == Operation.PRECISE ? each.distinct() : each).toList();
    if (numbering.variables().isEmpty()) {
      numbering.store(stores.bindings().newVar());
    }
    List<Tuple> tuples = new ArrayList<>();
    for (Tuple wide :
        project(stores, new Skeleton(skeleton.terms(), numbering.variables()), onTerms, onOthers)) {
      tuples.add(
          new Tuple(wide.terms(), skeleton.variables().size(), wide.slots(), wide.constraints())
              .with(Domains.TERMS, new WithGoals(wide.constraint(Domains.TERMS), stored)));
    }
    return tuples;
  }

  private static List<Tuple> project(
      Stores stores, Skeleton skeleton, Operation onTerms, Operation onOthers) {
    List<Var> variables = skeleton.variables();
    Store<Object> termStore = stores.existing(Domains.TERMS);
    List<Var> ties =
        termStore == null || onTerms == Operation.ENVELOPE ? List.of() : termStore.ties(variables);
    if (onOthers == Operation.CONTEXT) {
      ties = withUndecided(stores, variables, ties);
    }
    if (ties.isEmpty()
        && !skeleton.isConstrained()
        && (onOthers != Operation.CONTEXT || stores.waiting() == 0)) {
      return List.of(skeleton.unconstrained());
    }
    if (!ties.isEmpty()) {
      variables = new ArrayList<>(variables);
      variables.addAll(ties);
    }
    List<Tuple> tuples =
        List.of(new Tuple(skeleton.terms(), skeleton.variables().size(), variables.size()));
    for (int domain = 0; domain < stores.domains().count(); domain++) {
      Store<Object> store = stores.existing(domain);
      if (store != null) {
        List<Object> pieces =
            (domain == Domains.TERMS ? onTerms : onOthers).apply(store, variables);
        tuples = combine(tuples, domain, pieces, stores.domains().solver(domain).unconstrained());
      }
    }
    return tuples;
  }

  private static List<Var> withUndecided(Stores stores, List<Var> visible, List<Var> ties) {
    List<Var> undecided = stores.undecided();
    if (undecided.isEmpty()) {
      return ties;
    }
    Set<Var> hidden = new LinkedHashSet<>(ties);
    hidden.addAll(undecided);
    visible.forEach(hidden::remove);
    return List.copyOf(hidden);
  }

  private static List<Tuple> combine(
      List<Tuple> tuples, int domain, List<Object> pieces, Object unconstrained) {
    if (tuples.size() == 1 && pieces.size() == 1) {
      return List.of(with(tuples.get(0), domain, pieces.get(0), unconstrained));
    }
    List<Tuple> combined = new ArrayList<>();
    for (Tuple tuple : tuples) {
      for (Object piece : pieces) {
        combined.add(with(tuple, domain, piece, unconstrained));
      }
    }
    return combined;
  }

  private static Tuple with(Tuple tuple, int domain, Object piece, Object unconstrained) {
    return piece.equals(unconstrained) ? tuple : tuple.with(domain, piece);
  }

  /** Rewrites tuples whose constraints may force values, so that their terms show those values. */
  public static List<Tuple> settle(Stores stores, List<Tuple> tuples) {
    Bindings bindings = stores.bindings();
    List<Tuple> settled = new ArrayList<>();
    for (Tuple tuple : tuples) {
      int mark = bindings.mark();
      Stores scratch = new Stores(stores.domains(), bindings);
      Term[] live = scratch.instantiate(tuple);
      if (live != null) {
        settled.addAll(
            withAllGoals(scratch, Skeleton.of(live), Operation.PRECISE, Operation.PRECISE));
      }
      bindings.undo(mark);
    }
    return settled;
  }
}
