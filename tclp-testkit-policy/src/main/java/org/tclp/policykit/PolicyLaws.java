package org.tclp.policykit;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tclp.api.StoppedException;
import org.tclp.engine.Engine;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.Policy;

/**
 * The laws that every policy must obey. Extend this class in your tests, and give it the {@link
 * #policy()}. Each law runs seeded random programs, which have loops, atoms, numbers and
 * constraints, and compares their solutions with those of the bottom-up fixpoint. A law fails if no
 * program asks the policy anything.
 */
public abstract class PolicyLaws {
  /** A new instance of the policy under test. */
  protected abstract Policy policy();

  /** The numeric domains to run on. They must be on the class path. */
  protected List<String> domains() {
    return List.of("rational", "difference");
  }

  /**
   * The number of programs for each law and domain: 30, or the system property {@code tclp.trials}.
   */
  protected int trials() {
    return Integer.getInteger("tclp.trials", 30);
  }

  /** The seed of the programs: 1, or the system property {@code tclp.seed}. */
  protected long seed() {
    return Long.getLong("tclp.seed", 1);
  }

  /** How long a query may take before it counts as endless. */
  protected Duration patience() {
    return Duration.ofSeconds(20);
  }

  /**
   * A query finishes, with the solutions of the fixpoint; or with some, if the policy says that it
   * is incomplete.
   */
  @Test
  public void queriesHaveTheSolutionsOfTheFixpoint() {
    check(random -> Problem.ofConstraints(random, ""), false);
  }

  /** The same holds if only one predicate of a loop declares the policy. */
  @Test
  public void itWorksBesideTheDefaults() {
    check(random -> Problem.ofConstraints(random, Spy.NAME), false);
  }

  /** The same holds if the query is given each answer as it is found. */
  @Test
  public void answersAsFoundHaveTheSameSolutions() {
    check(random -> Problem.ofConstraints(random, ""), true);
  }

  /** A table with the mode {@code min} ends with the least values of the fixpoint. */
  @Test
  public void aggregatesEndWithTheBestValues() {
    assumeFalse(policy() instanceof AnswerPolicy, "tables with modes have their own rule");
    check(Problem::ofDistances, false);
  }

  private void check(Function<Random, Problem> problems, boolean asFound) {
    Random random = new Random(seed());
    boolean asked = false;
    for (String domain : domains()) {
      for (int trial = 0; trial < trials(); trial++) {
        Spy spy = new Spy(policy());
        compare(problems.apply(random), spy, domain, asFound);
        asked |= spy.wasAsked();
      }
    }
    if (!asked) {
      fail("no program asked the policy anything; give at least one domain, and more trials");
    }
  }

  private void compare(Problem problem, Spy spy, String domain, boolean asFound) {
    Engine.Builder forest = Engine.builder().domains(domain).policy(spy.policy());
    if (!problem.declaresPolicy()) {
      forest.set(spy.setting(), Spy.NAME);
    }
    Set<String> expected = problem.solutionsByFixpoint(domain);
    String context = " on the domain " + domain + ", for\n" + problem;
    try (Engine engine = forest.build()) {
      Set<String> found = problem.solutions(engine, asFound, patience());
      requireAll(found, expected, "the policy adds the solutions ", context);
      if (!engine.mayBeIncomplete()) {
        requireAll(expected, found, "the policy loses the solutions ", context);
      }
    } catch (StoppedException e) {
      fail("the query does not finish" + context);
    } catch (RuntimeException e) {
      fail(e + context, e);
    }
  }

  private static void requireAll(
      Set<String> these, Set<String> among, String fault, String context) {
    List<String> others = these.stream().filter(solution -> !among.contains(solution)).toList();
    if (!others.isEmpty()) {
      fail(fault + others + context);
    }
  }
}
