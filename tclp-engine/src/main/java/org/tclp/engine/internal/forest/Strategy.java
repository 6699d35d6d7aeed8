package org.tclp.engine.internal.forest;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.CallWidening;
import org.tclp.engine.internal.widening.Widening;
import org.tclp.engine.spi.Policy;

/**
 * How the forest is built. Each constant's name, in lower case, is the value of a setting.
 *
 * @param policies the name of one of each kind
 */
public record Strategy(
    Map<Kind, String> policies,
    CallProjection callProjection,
    AnswerProjection answerProjection,
    Widening widening) {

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
    List<Tuple> project(Stores stores, Skeleton answer) {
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

  public String policy(Kind kind) {
    return Objects.requireNonNull(policies.get(kind));
  }

  /** The strategy for one predicate. */
  public Strategy forPredicate(Tabling tabling, Purity purity) {
    Map<Kind, String> chosen = new EnumMap<>(policies);
    chosen.putAll(tabling.policies());
    String declared = tabling.policies().getOrDefault(Kind.CALLS, Policies.EQUIVALENCE);
    // Impure code may answer a more general call differently, so it is given the call as it is.
    boolean exactCalls = purity.isImpure() && declared.equals(Policies.EQUIVALENCE);
    // Without a table, an aggregate would give every value.
    if (Policies.OFF.equals(chosen.get(Kind.CALLS)) ? tabling.aggregates() : exactCalls) {
      chosen.put(Kind.CALLS, Policies.EQUIVALENCE);
    }
    return new Strategy(
        chosen,
        exactCalls && callProjection != CallProjection.UNDER
            ? CallProjection.PRECISE
            : callProjection,
        tabling.widens() ? AnswerProjection.WIDEN : answerProjection,
        widening);
  }

  /** Whether calls and answers are precise, and are dropped when an earlier one covers them. */
  public boolean isThatOfThePaper() {
    return Set.of(Policies.AUTO, Policies.ENTAILMENT).contains(policy(Kind.CALLS))
        && Set.of("both", "discard", Policies.MERGE).contains(policy(Kind.ANSWERS))
        && callProjection == CallProjection.PRECISE
        && answerProjection == AnswerProjection.PRECISE;
  }

  /** Whether a table may have more or fewer solutions than its clauses give. */
  boolean approximates() {
    return answerProjection != AnswerProjection.PRECISE || callProjection == CallProjection.UNDER;
  }

  /** Whether the answers that a table ends with depend on the order in which they came. */
  boolean dependsOnOrder() {
    return approximates() || policy(Kind.ANSWERS).equals(Policies.MERGE);
  }

  /**
   * Refuses, by name, what one of the domains cannot serve.
   *
   * @param declaration the words before an option of a predicate, or empty for the engine's
   *     settings
   */
  public void checkAbilities(
      String declaration, List<Domain> domains, BiFunction<Kind, String, Policy> named) {
    BinaryOperator<String> choice =
        (key, value) -> (declaration.isEmpty() ? key + "=" : declaration) + value;
    require(domains, choice.apply("call-projection", label(callProjection)), needs(callProjection));
    require(
        domains,
        choice.apply("answer-projection", label(answerProjection)),
        needs(answerProjection));
    for (Kind kind : Kind.values()) {
      require(
          domains, choice.apply(kind.key(), policy(kind)), named.apply(kind, policy(kind)).needs());
    }
  }

  private static Set<Ability> needs(Enum<?> projection) {
    return switch (projection.name()) {
      case "OVER" -> Set.of(Ability.OVER_APPROXIMATION);
      case "UNDER" -> Set.of(Ability.UNDER_APPROXIMATION);
      case "WIDEN" -> Set.of(Ability.WIDENING);
      default -> Set.of();
    };
  }

  private static void require(List<Domain> domains, String choice, Set<Ability> needs) {
    for (Domain domain : domains.subList(Domains.TERMS + 1, domains.size())) {
      for (Ability needed : needs) {
        if (!domain.abilities().contains(needed)) {
          throw new ConfigurationException(
              "the domain "
                  + domain.name()
                  + " cannot serve "
                  + choice
                  + ": it lacks "
                  + needed.label());
        }
      }
    }
  }

  /** A constant as the value of a setting. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
