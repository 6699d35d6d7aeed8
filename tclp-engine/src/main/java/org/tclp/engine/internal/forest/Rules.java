package org.tclp.engine.internal.forest;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.program.CallGraph;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.PurityAnalysis;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Policy;

/**
 * How the tables of one predicate are filled, given its declaration, its clauses and the settings.
 *
 * @param aggregate null unless it has modes
 * @param loopsWithAggregate whether an unfinished table may hold answers that rest on a value which
 *     is yet to be beaten
 * @param loopsThroughNegation whether an unfinished table may hold answers that turn out false
 * @param orderMatters as {@link org.tclp.engine.spi.Waiting#orderMatters()}
 */
record Rules(
    Strategy strategy,
    Purity purity,
    OrderPolicy order,
    CallPolicy calls,
    AnswerPolicy answers,
    @Nullable Aggregate aggregate,
    boolean loopsWithAggregate,
    boolean loopsThroughNegation,
    boolean orderMatters) {

  static Rules of(Predicate predicate, Setup setup) {
    Database database = setup.database();
    Tabling tabling = Objects.requireNonNull(predicate.tabling());
    PurityAnalysis.Verdict verdict = PurityAnalysis.of(predicate, database);
    Strategy strategy = setup.strategy().forPredicate(tabling, verdict.purity());
    Strategy ifPure = setup.strategy().forPredicate(tabling, Purity.PURE);
    ifPure.checkAbilities(
        "table " + predicate.indicator() + " as ", setup.domains().chosen(), setup.policies());
    if (setup.listener() != null
        && !strategy.policy(Kind.CALLS).equals(ifPure.policy(Kind.CALLS))) {
      setup.listener().sharingRestricted(predicate.indicator(), verdict.cause());
    }
    Function<Kind, Policy> bound = kind -> setup.policies().apply(kind, strategy.policy(kind));
    return new Rules(
        strategy,
        verdict.purity(),
        (OrderPolicy) bound.apply(Kind.ORDER),
        (CallPolicy) bound.apply(Kind.CALLS),
        (AnswerPolicy) bound.apply(Kind.ANSWERS),
        tabling.aggregates() ? new Aggregate(predicate, tabling.modes(), database) : null,
        CallGraph.loopsWithAggregate(predicate, database),
        CallGraph.loopsThroughNegation(predicate, database),
        verdict.purity().isImpure()
            || strategy.dependsOnOrder()
            || CallGraph.meetsOrderedTable(predicate, database));
  }

  /** Whether each answer of an unfinished table is a true or an undefined one. */
  boolean hasFinalAnswers() {
    return !loopsWithAggregate && !loopsThroughNegation;
  }

  /**
   * Whether each proof changes the table. Its tree then sees only complete tables, so that it is in
   * no loop, and takes no answer that is later replaced.
   */
  boolean countsProofs() {
    return aggregate != null && aggregate.sums();
  }

  /** Whether a table is the same however often, and by whichever clause, an answer is proved. */
  boolean ignoresFurtherProofs() {
    return purity != Purity.EFFECTFUL && !loopsWithAggregate;
  }
}
