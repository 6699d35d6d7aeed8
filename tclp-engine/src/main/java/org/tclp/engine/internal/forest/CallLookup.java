package org.tclp.engine.internal.forest;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Stored;
import org.tclp.engine.internal.widening.Ancestry;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.CallView;

/** Call entailment: the search for a generator that can serve one tabled call. */
final class CallLookup implements CallView, TermIndex.Key, Predicate<Generator> {
  private final TabledPredicate tabled;
  private final Rules rules;
  private final Stores stores;
  private final @Nullable Generator caller;
  private final int floor;

  /** A negation needs every answer, so it is never made on an under-approximation. */
  private final boolean needsAllAnswers;

  private Term[] live;
  private @Nullable Skeleton call;
  private @Nullable Tuple envelope;
  private @Nullable Tuple projected;
  private @Nullable Ancestry ancestry;
  private @Nullable Generator offered;
  private @Nullable Generator outOfSight;

  /** Whether the policy has looked for any generator that covers the call, and found none. */
  private boolean uncovered;

  private boolean generalised;

  /** Running generators below {@code floor} on the completion stack cannot serve. */
  CallLookup(
      TabledPredicate tabled,
      Term[] arguments,
      Stores stores,
      @Nullable Generator caller,
      int floor,
      boolean needsAllAnswers) {
    this.needsAllAnswers = needsAllAnswers;
    this.tabled = tabled;
    this.stores = stores;
    this.caller = caller;
    this.floor = floor;
    rules = tabled.rules();
    live =
        rules.aggregate() == null
            ? arguments
            : rules.aggregate().open(arguments, stores.bindings());
    ancestry = caller == null ? null : caller.running().ancestry;
  }

  /** The live store is asked, so that a consumer pays for no projection. */
  @Override
  public Optional<Table> covering() {
    offered = tabled.generators().findCovering(this, this);
    uncovered = offered == null;
    return Optional.ofNullable(offered);
  }

  @Override
  public Optional<Table> covering(Predicate<? super Table> test) {
    offered = tabled.generators().findCovering(this, and(test));
    return Optional.ofNullable(offered);
  }

  /** Whether a generator can serve the live call. */
  @Override
  public boolean test(Generator candidate) {
    tabled.countCheck();
    return tabled.setup.entailment().covers(candidate.call, call(), stores)
        && hasSameKindsOfNumber(candidate, terms())
        && isInSight(candidate);
  }

  /** The generator to consume from. If there is none, {@link #projectedCall()} is to become one. */
  @Nullable Generator follow(CallPolicy.Decision decision) {
    if (decision instanceof CallPolicy.Consume consume) {
      if (consume.generator() instanceof Generator chosen
          && (chosen == offered || isStillGood(chosen))) {
        return chosen;
      }
      throw misuse("chose a generator that cannot serve the call");
    }
    generalised = decision instanceof CallPolicy.Generate generate && free(generate.freed());
    Tuple tuple = project(rules.strategy().callProjection());
    projected = tuple;
    if (tuple == null || (tuple == envelope && uncovered && !generalised)) {
      return null;
    }
    return tabled
        .generators()
        .findCovering(
            new Stored(tuple, stores.domains()),
            candidate ->
                serves(candidate, tuple)
                    && hasSameKindsOfNumber(candidate, tuple.terms())
                    && isInSight(candidate));
  }

  private boolean isStillGood(Generator chosen) {
    return tabled
            .generators()
            .findCovering(this, candidate -> candidate.equals(chosen) && test(candidate))
        != null;
  }

  private boolean free(Set<Integer> arguments) {
    if (arguments.isEmpty()) {
      return false;
    }
    live = live.clone();
    for (int argument : arguments) {
      if (argument < 0 || argument >= live.length) {
        throw misuse("freed the argument " + argument + ", counted from 0");
      }
      live[argument] = stores.bindings().newVar();
    }
    call = null;
    envelope = null;
    return true;
  }

  private ConfigurationException misuse(String what) {
    return new ConfigurationException(
        "the policy calls=" + rules.calls().name() + " for " + predicate() + " " + what);
  }

  private @Nullable Tuple project(Strategy.CallProjection projection) {
    if (projection == Strategy.CallProjection.WIDEN) {
      ancestry = tabled.callWidening().extend(ancestry, envelope(), !isPure());
      return ancestry.call();
    }
    return projection == Strategy.CallProjection.PRECISE
            || (needsAllAnswers && projection == Strategy.CallProjection.UNDER)
        ? envelope()
        : projection.project(stores, call());
  }

  /** The ancestry for a generator of the projected call. */
  @Nullable Ancestry ancestry() {
    return ancestry;
  }

  boolean isGeneralised() {
    return generalised;
  }

  @Nullable Tuple projectedCall() {
    return projected;
  }

  /**
   * A policy that would have taken any generator that covers the call takes one for its projection
   * too.
   */
  private boolean serves(Generator candidate, Tuple tuple) {
    if (uncovered) {
      return tabled.covers(candidate.call, tuple);
    }
    tabled.countCheck();
    return tabled.setup.entailment().equivalent(candidate.call, tuple);
  }

  /** 2 and 2.0 are equal, but an answer may pass either on, and arithmetic tells them apart. */
  private boolean hasSameKindsOfNumber(Generator candidate, Term[] terms) {
    return NumberKinds.agree(candidate.call.terms(), terms, isPure());
  }

  private boolean isInSight(Generator candidate) {
    if (candidate.hasAllAnswers() || candidate.running().component().start >= floor) {
      return true;
    }
    if (candidate.running().guarded
        && outOfSight == null
        && isThisCall(candidate)
        && isAncestor(candidate)) {
      outOfSight = candidate;
    }
    return false;
  }

  private boolean isAncestor(Generator candidate) {
    Generator link = caller;
    while (link != null && link != candidate) {
      link = link.running().parent;
    }
    return link != null;
  }

  private boolean isThisCall(Generator candidate) {
    Tuple own =
        projected != null ? projected : rules.strategy().callProjection().project(stores, call());
    return own != null && tabled.setup.entailment().equivalent(candidate.call, own);
  }

  /**
   * A guarded call gets a generator of its own when the one that covers it is still running. If
   * that leads to the very same call again, it would do so for ever.
   */
  void refuseGuardedLoop() {
    Generator repeated = outOfSight;
    if (repeated == null) {
      return;
    }
    Set<String> predicates = new TreeSet<>(Set.of(repeated.predicate().toString()));
    for (Generator link = caller; link != null && link != repeated; link = link.running().parent) {
      predicates.add(link.predicate().toString());
    }
    boolean sums = caller != null && caller.tabled.rules().countsProofs();
    String construct =
        sums ? "the table mode sum" : "negation, a cut, a condition, a woken goal or findall/3";
    throw ProgramException.limit(
        Struct.of(
            "permission_error",
            Atom.of("complete"),
            Atom.of("table"),
            repeated.predicate().toTerm()),
        "a loop through "
            + construct
            + " in "
            + String.join(", ", predicates)
            + ": the call "
            + repeated.call()
            + " needs all of its own answers before it can go on; "
            + (sums
                ? "make each recursive call a smaller one"
                : "negate with tnot/1, which may loop, or move that construct out of the loop"));
  }

  void announceConsumerOf(Generator generator) {
    Listener listener = tabled.setup.listener();
    if (listener != null) {
      listener.consumerCreated(generator, this::literal);
    }
  }

  private Skeleton call() {
    if (call == null) {
      call = Skeleton.of(live);
    }
    return call;
  }

  private Tuple envelope() {
    if (envelope == null) {
      envelope = Projections.envelope(stores, call());
    }
    return envelope;
  }

  @Override
  public Indicator predicate() {
    return tabled.predicate.indicator();
  }

  @Override
  public List<Term> arguments() {
    return List.of(terms());
  }

  @Override
  public Literal literal() {
    return tabled.literal(terms(), envelope());
  }

  @Override
  public boolean isPure() {
    return rules.purity() == Purity.PURE;
  }

  @Override
  public int generators() {
    return tabled.generators().count();
  }

  @Override
  public Set<Integer> varying() {
    return tabled.generators().varying();
  }

  @Override
  public OptionalLong datalogClauses() {
    return tabled.datalogClauses();
  }

  @Override
  public Term[] terms() {
    return call().terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return stores.domains().bounds(envelope(), slot);
  }

  @Override
  public Bounds bounds(LinearForm relation, Term[] arguments) {
    return stores.domains().bounds(envelope(), relation, arguments);
  }
}
