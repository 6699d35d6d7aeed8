package org.tclp.engine.internal.forest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.builtin.Purity;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.CallWidening;
import org.tclp.engine.internal.widening.Widening;

/** How the forest is built. Each constant's name, in lower case, is the value of a setting. */
public record Strategy(
    Calls calls,
    Answers answers,
    CallProjection callProjection,
    AnswerProjection answerProjection,
    Widening widening) {
  /** Which calls share a table. */
  public enum Calls {
    ENTAILMENT,
    EQUIVALENCE,
    OFF
  }

  /** What happens when one answer covers another (Section 2.4). */
  public enum Answers {
    BOTH,
    DISCARD,
    REMOVE,
    KEEP;

    /** Whether a new answer is dropped if a stored one covers it. */
    public boolean discards() {
      return this == BOTH || this == DISCARD;
    }

    /** Whether a stored answer is dropped if a new one covers it. */
    public boolean removes() {
      return this == BOTH || this == REMOVE;
    }
  }

  /** What a generator knows of its call's constraints (the columns of Table 2). */
  public enum CallProjection {
    PRECISE,
    OVER,
    UNDER,
    NONE,
    /** Precise, until {@link CallWidening} finds that the call keeps growing. */
    WIDEN;

    /** The call to make a generator for, or null if the approximation leaves nothing. */
    @Nullable Tuple project(Stores stores, Skeleton call) {
      return switch (this) {
        case PRECISE, WIDEN -> Projections.envelope(stores, call);
        case OVER -> Projections.over(stores, call);
        case UNDER -> Projections.under(stores, call).stream().findFirst().orElse(null);
        case NONE -> call.unconstrained();
      };
    }
  }

  /** What a table keeps of an answer's constraints (the rows of Table 2). */
  public enum AnswerProjection {
    PRECISE,
    OVER,
    UNDER,
    /** Precise or nearly so, until {@link WidenedAnswers} joins it with others. */
    WIDEN;

    /** The answers that live terms give. */
    public List<Tuple> project(Stores stores, Skeleton answer) {
      if (this != PRECISE) {
        stores.requireDecided(0);
      }
      return switch (this) {
        case PRECISE -> Projections.precise(stores, answer);
        case OVER -> List.of(Projections.over(stores, answer));
        case UNDER -> Projections.under(stores, answer);
        case WIDEN -> List.of(Projections.envelope(stores, answer));
      };
    }
  }

  /** The strategy for one predicate. */
  public Strategy forPredicate(Tabling tabling, Purity purity) {
    boolean subsumptive = tabling.has(Tabling.Option.SUBSUMPTIVE);
    // Impure code may answer a more general call differently, so it is given the call as it is.
    boolean exactCalls = purity == Purity.IMPURE && !subsumptive;
    // Without a table, an aggregate would give every value.
    Calls sharing =
        (exactCalls && calls == Calls.ENTAILMENT) || (tabling.aggregates() && calls == Calls.OFF)
            ? Calls.EQUIVALENCE
            : calls;
    AnswerProjection stored =
        tabling.has(Tabling.Option.WIDEN) ? AnswerProjection.WIDEN : answerProjection;
    CallProjection projection =
        exactCalls && callProjection != CallProjection.UNDER
            ? CallProjection.PRECISE
            : callProjection;
    if (tabling.has(Tabling.Option.VARIANT)) {
      return new Strategy(Calls.EQUIVALENCE, Answers.KEEP, projection, stored, widening);
    }
    return new Strategy(
        subsumptive ? Calls.ENTAILMENT : sharing, answers, projection, stored, widening);
  }
}
