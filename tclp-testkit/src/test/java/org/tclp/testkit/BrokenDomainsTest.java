package org.tclp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.TestAbortedException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.api.term.Watcher;

/** Each law fails on a domain that is broken in the way that the law is about. */
@SuppressWarnings("unchecked")
class BrokenDomainsTest {
  private static final Map<String, Domain> BROKEN = new HashMap<>();

  /** Sees a contradiction only once the variables are bound, and does not say so. */
  private static final Domain LAZY =
      new Intervals() {
        @Override
        public boolean isSatisfiable(Map<Term, Interval> box) {
          return box.keySet().stream().allMatch(Slot.class::isInstance);
        }
      };

  static {
    breakStores();
    breakBindings();
    breakEntailment();
    breakProjection();
    breakAbilities();
  }

  private static void breakStores() {
    store(
        "storesAdmitExactlyTheSolutions",
        "post",
        (target, arguments, real) -> {
          if (arguments[0] instanceof Struct goal && Relation.of(goal) == Relation.LESS) {
            arguments[0] = Relation.AT_MOST.between(goal.arg(0), goal.arg(1));
          }
          return real.call();
        });
    BROKEN.put(
        "forcedValuesAreFixed",
        new Intervals() {
          @Override
          public Optional<Term> forcedValue(Map<Term, Interval> box, Slot slot) {
            return Optional.empty();
          }
        });
    store("decisionsAreRight", "decide", (target, arguments, real) -> Store.Decision.UNSATISFIABLE);
    BROKEN.put("undecidedVariablesHoldAllThatIsOpen", LAZY);
    Map<Store<?>, Boolean> failed = new IdentityHashMap<>();
    store(
        "backtrackingRestoresTheStore",
        "post",
        // Remembers a failure, and does not put that on the trail.
        (target, arguments, real) ->
            !failed.merge(target.store(), !(boolean) real.call(), Boolean::logicalOr));
    store("conjoiningIsLikePosting", "conjoin", (target, arguments, real) -> true);
  }

  private static void breakBindings() {
    // Gives up on a unification that binds several variables.
    BROKEN.put("severalVariablesCanBeBoundAtOnce", watchedBy(bound -> bound.size() == 1));
    BROKEN.put(
        "variablesKeepTheirSort", watchedBy(bound -> !(bound.get(0).deref() instanceof Real)));
  }

  private static void breakEntailment() {
    solver(
        "entailmentIsAPreorder",
        "entails",
        (target, arguments, real) ->
            (boolean) real.call()
                && (arguments[1].equals(target.solver().unconstrained())
                    || !arguments[0].equals(arguments[1])));
    solver(
        "entailmentAgreesWithConjunction",
        "entails",
        (target, arguments, real) -> arguments[0].equals(arguments[1]));
    solver("entailmentAgreesWithSolutions", "entails", (target, arguments, real) -> true);
    store("liveAndStoredEntailmentAgree", "entails", (target, arguments, real) -> false);
    solver("forcedEqualitiesAreFound", "forcesEqual", (target, arguments, real) -> true);
  }

  private static void breakProjection() {
    Broken.Fault over = (target, given, real) -> target.store().overApproximate(variables(given));
    Broken.Fault under = (target, given, real) -> target.store().underApproximate(variables(given));
    store(
        "projectionIsExact",
        "project",
        (target, arguments, real) -> List.of(over.apply(target, arguments, real)));
    store("envelopesCoverTheStore", "envelope", under);
    store("snapshotsAreExact", "snapshot", over);
    store("overApproximationsLoseNothing", "overApproximate", under);
    store("underApproximationsAddNothing", "underApproximate", over);
    solver(
        "printingReadsBack",
        "print",
        (target, arguments, real) -> ((List<Term>) real.call()).stream().limit(1).toList());
    solver(
        "printingIsFreeOfRedundancy",
        "print",
        (target, given, real) ->
            Subject.concat((List<Term>) real.call(), (List<Term>) real.call()));
  }

  private static void breakAbilities() {
    solver("boundsAreTight", "bounds", (target, arguments, real) -> Bounds.NONE);
    store(
        "rangesAreTight",
        "range",
        (target, arguments, real) -> {
          Bounds range = (Bounds) real.call();
          return new Bounds(range.lower(), false, range.upper(), false);
        });
    solver(
        "restatingKeepsTheMeaning",
        "restate",
        (target, arguments, real) -> target.solver().unconstrained());
    solver("joinsCoverBothSides", "join", (target, arguments, real) -> arguments[0]);
    solver("wideningsCoverTheNewer", "widen", (target, arguments, real) -> arguments[0]);
    solver("wideningChainsStop", "widen", (target, arguments, real) -> arguments[1]);
    BROKEN.put(
        "mergesAreExact",
        new Intervals() {
          @Override
          public Optional<Map<Term, Interval>> merge(
              Map<Term, Interval> first, Map<Term, Interval> second) {
            return Optional.of(join(first, second));
          }
        });
    // Merges only where one operand covers the other.
    solver(
        "mergesAreFound",
        "merge",
        (target, given, real) ->
            ((Optional<Object>) real.call())
                .filter(merged -> target.solver().entails(merged, given[0], (Term[]) given[1])));
    solver(
        "complementsPartitionTheRest",
        "complement",
        (target, given, real) -> ((List<?>) real.call()).stream().skip(1).toList());
  }

  static Stream<String> laws() {
    return Arrays.stream(DomainLaws.class.getMethods())
        .filter(method -> method.isAnnotationPresent(Test.class))
        .map(Method::getName)
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyLawCatchesItsBrokenDomain(String law) {
    assertThat(BROKEN).containsKey(law);
    assertThatThrownBy(() -> DomainLaws.class.getMethod(law).invoke(lawsOf(BROKEN.get(law))))
        .cause()
        .isInstanceOf(AssertionError.class)
        .hasCauseInstanceOf(Violation.class);
  }

  @Test
  void aCounterexampleIsShrunkToTheGoalAtFault() {
    DomainLaws laws = lawsOf(BROKEN.get("storesAdmitExactlyTheSolutions"));
    assertThatThrownBy(laws::storesAdmitExactlyTheSolutions)
        .hasMessageMatching(".*\nCounterexample \\(seed 1\\):\n  [AB]: \\(_\\d #< -?\\d\\)");
  }

  @Test
  void aContradictionThatShowsOnlyOnceVariablesAreBoundIsCaught() {
    assertThatThrownBy(lawsOf(LAZY)::storesAdmitExactlyTheSolutions)
        .hasMessageContaining("the goals succeed, but have no solution");
  }

  @Test
  void anExceptionComesWithItsCounterexample() {
    Domain throwing = new Broken(Solver.class, "print", (target, given, real) -> List.of().get(0));
    assertThatThrownBy(lawsOf(throwing)::printingReadsBack)
        .hasMessageContainingAll("it threw", "no goals");
  }

  @Test
  void aLawOfAnUndeclaredAbilityIsSkipped() {
    assertThatThrownBy(lawsOf(new DenseOrder())::joinsCoverBothSides)
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("widening");
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aLawThatNoExampleExercisesFailsAndSaysWhatToSupply(String law) {
    DomainLaws vacuous =
        new IntervalLawsTest() {
          @Override
          protected Struct goal(Random random, List<Term> variables) {
            return Relation.LESS.between(variables.get(0), variables.get(0));
          }
        };
    assertThatThrownBy(() -> DomainLaws.class.getMethod(law).invoke(vacuous))
        .cause()
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("exercised this law", "goal() must give");
  }

  private static DomainLaws lawsOf(Domain broken) {
    return new IntervalLawsTest() {
      @Override
      protected Domain domain() {
        return broken;
      }

      @Override
      protected long seed() {
        return 1;
      }
    };
  }

  /** A domain whose stores also put this watcher on the variables of their goals. */
  private static Domain watchedBy(Watcher watcher) {
    Map<StoreContext, Attribute<Boolean>> attributes = new HashMap<>();
    return new Broken(
        Store.class,
        "post",
        (target, arguments, real) -> {
          Attribute<Boolean> attribute =
              attributes.computeIfAbsent(
                  target.context(), key -> new Attribute<>(key.bindings(), Sort.NUMBER, watcher));
          for (Term variable : Terms.variables((Term) arguments[0])) {
            if (attribute.get((Var) variable) == null) {
              attribute.put((Var) variable, true);
            }
          }
          return real.call();
        });
  }

  private static List<Var> variables(Object[] arguments) {
    return (List<Var>) arguments[0];
  }

  private static void store(String law, String method, Broken.Fault fault) {
    BROKEN.put(law, new Broken(Store.class, method, fault));
  }

  private static void solver(String law, String method, Broken.Fault fault) {
    BROKEN.put(law, new Broken(Solver.class, method, fault));
  }
}
