package org.tclp.engine.internal.forest;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.internal.builtin.Purity;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.Ancestry;

/** Call entailment: the search for a generator that can serve one tabled call. */
final class CallLookup implements TermIndex.Key, Predicate<Generator> {
  private final TabledPredicate tabled;
  private final Skeleton call;
  private final Stores stores;
  private final int floor;
  private @Nullable Ancestry ancestry;
  private @Nullable Tuple envelope;
  private @Nullable Tuple projected;
  private @Nullable Generator outOfSight;

  /** Running generators below {@code floor} on the completion stack cannot serve. */
  CallLookup(
      TabledPredicate tabled, Skeleton call, Stores stores, @Nullable Generator caller, int floor) {
    this.tabled = tabled;
    this.call = call;
    this.stores = stores;
    this.floor = floor;
    ancestry = caller == null ? null : caller.ancestry;
  }

  /** The generator to consume from. If there is none, {@link #projectedCall()} is to become one. */
  @SuppressWarnings("ReferenceEquality") // The envelope itself has been looked for already.
  @Nullable Generator findGenerator() {
    Strategy strategy = tabled.strategy();
    boolean byEntailment = strategy.calls() == Strategy.Calls.ENTAILMENT;
    if (byEntailment) {
      // The live store is asked first, so that a consumer pays for no projection.
      Generator found = tabled.generators().findCovering(this, this);
      if (found != null) {
        return found;
      }
    }
    Tuple tuple = project(strategy.callProjection());
    projected = tuple;
    if (tuple == null || (tuple == envelope && byEntailment)) {
      return null;
    }
    return tabled
        .generators()
        .findCovering(
            new Stored(tuple, tabled.domains),
            candidate -> serves(candidate, tuple, byEntailment) && isInSight(candidate));
  }

  private @Nullable Tuple project(Strategy.CallProjection projection) {
    if (projection == Strategy.CallProjection.WIDEN) {
      ancestry = tabled.callWidening().extend(ancestry, envelope(), tabled.purity() != Purity.PURE);
      return ancestry.call();
    }
    return projection == Strategy.CallProjection.PRECISE
        ? envelope()
        : projection.project(stores, call);
  }

  /** The ancestry for a generator of the projected call. */
  @Nullable Ancestry ancestry() {
    return ancestry;
  }

  @Nullable Tuple projectedCall() {
    return projected;
  }

  /** Whether a generator can serve the live call. */
  @Override
  public boolean test(Generator candidate) {
    tabled.countCheck();
    return tabled.entailment.covers(candidate.call, call, stores) && isInSight(candidate);
  }

  private boolean serves(Generator candidate, Tuple tuple, boolean byEntailment) {
    tabled.countCheck();
    if (byEntailment) {
      return tabled.entailment.covers(candidate.call, tuple);
    }
    return tabled.entailment.equivalent(candidate.call, tuple)
        && (tabled.purity() != Purity.IMPURE || sameKindsOfNumber(candidate.call, tuple));
  }

  /** Impure code can tell 2 from 2.0, though they are equal. */
  private static boolean sameKindsOfNumber(Tuple first, Tuple second) {
    for (int i = 0; i < first.terms().length; i++) {
      if (!NumberKinds.agree(first.terms()[i], second.terms()[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean isInSight(Generator candidate) {
    if (candidate.isComplete() || candidate.component().start >= floor) {
      return true;
    }
    if (candidate.guarded && outOfSight == null && isThisCall(candidate)) {
      outOfSight = candidate;
    }
    return false;
  }

  private boolean isThisCall(Generator candidate) {
    Tuple own =
        projected != null ? projected : tabled.strategy().callProjection().project(stores, call);
    return own != null && tabled.entailment.equivalent(candidate.call, own);
  }

  /**
   * A guarded call gets a generator of its own when the one that covers it is still running. If
   * that leads to the very same call again, it would do so for ever.
   */
  void refuseGuardedLoop(@Nullable Generator caller) {
    Generator repeated = outOfSight;
    if (repeated == null) {
      return;
    }
    Set<String> predicates = new TreeSet<>(Set.of(repeated.predicate().toString()));
    for (Generator link = caller; link != null && link != repeated; link = link.parent) {
      predicates.add(link.predicate().toString());
    }
    throw ProgramException.error(
        Struct.of(
            "permission_error",
            Atom.of("complete"),
            Atom.of("table"),
            repeated.predicate().toTerm()),
        "a loop through negation, a cut, a condition, findall/3 or catch/3 in "
            + String.join(", ", predicates)
            + ": the call "
            + repeated.call()
            + " needs all of its own answers before it can go on; break the loop, or move that construct out of it");
  }

  Literal literal() {
    return tabled.literal(call.terms(), envelope());
  }

  private Tuple envelope() {
    if (envelope == null) {
      envelope = Projections.envelope(stores, call);
    }
    return envelope;
  }

  @Override
  public Term[] terms() {
    return call.terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return tabled.domains.bounds(envelope(), slot);
  }
}
