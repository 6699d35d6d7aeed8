package org.tclp.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tclp.z3.Goals.op;
import static org.tclp.z3.Goals.term;

import com.microsoft.z3.Native;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Domain.Fit;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Z3DomainTest {
  private final Cancellation cancellation = new Cancellation();
  private final Bench<?> integers = bench(new Z3IntDomain(), Map.of());
  private final Bench<?> reals = bench(new Z3RealDomain(), Map.of());
  private final Var x = new Var();
  private final Var y = new Var();
  private final Var z = new Var();

  private Bench<?> bench(Domain domain, Map<String, String> settings) {
    Wiring wiring = new Wiring(List.of(domain), List.of(), new Settings(settings), cancellation);
    return Bench.of(wiring.get(domain.solverKey()));
  }

  @AfterEach
  void close() {
    integers.solver().close();
    reals.solver().close();
  }

  @Test
  void divisionByAVariableHasPrologsSigns() {
    for (String name : List.of("mod", "rem", "div", "//", "/")) {
      int mark = integers.bindings().mark();
      Struct goal = op(op(x, name, y), "#>=", z);
      integers.post(goal);
      for (int a = -3; a <= 3; a++) {
        for (int b = -2; b <= 2; b++) {
          Bench<?> pinned = Bench.of(integers.solver());
          Var[] fresh = {new Var(), new Var(), new Var()};
          // Products hide the values from everything but Z3.
          boolean solved =
              pinned.post(op(op(fresh[0], name, fresh[1]), "#=", fresh[2]))
                  && pinned.post(op(cubeOf(fresh[0], a), "#/\\", cubeOf(fresh[1], b)));
          assertThat(solved).isEqualTo(b != 0 && (!name.equals("/") || a % b == 0));
          if (solved) {
            assertThat(fresh[2].deref()).isEqualTo(Goals.value(op(a, name, b)));
          }
          assertThat(integers.admits(List.of(x, y, z), List.of(term(a), term(b), term(0))))
              .isEqualTo(Goals.holds(op(op(a, name, b), "#>=", 0)));
        }
      }
      integers.bindings().undo(mark);
    }
  }

  private static Struct cubeOf(Var variable, int value) {
    Struct small = op(Struct.of("abs", variable), "#<", 5);
    return op(small, "#/\\", op(op(variable, "^", 3), "#=", value * value * value));
  }

  @Test
  void aZeroDivisorIsAnErrorAloneAndFalseUnderAConnective() {
    Struct undefined = op(op(x, "mod", 0), "#=", 1);
    assertThatThrownBy(() -> integers.post(undefined)).hasMessageContaining("zero divisor");
    assertThat(integers.post(op(undefined, "#\\/", op(x, "#=", 4)))).isTrue();
    assertThat(x.deref()).isEqualTo(Rational.of(4));
    integers.post(Struct.of("#\\", op(op(5, "mod", y), "#\\=", 7)));
    assertThat(y.deref()).isEqualTo(Rational.ZERO);
  }

  @Test
  void divisibilityPrintsAsARemainder() {
    integers.post(op(x, "#=", op(op(op(4, "*", y), "+", op(6, "*", z)), "+", 1)));
    assertThat(integers.printed(x)).isEqualTo("[(mod(_0, 2) #= 1)]");
  }

  @Test
  void aVariableCanStandForATruthValue() {
    integers.post(op(y, "#<==>", op(x, "#>", 3)));
    integers.post(op(x, "#<", 2));
    assertThat(y.deref()).isEqualTo(Rational.ZERO);
  }

  @Test
  void aSquareStaysExistentialAndIsStillCompared() {
    Var even = new Var();
    Var root = new Var();
    integers.post(op(x, "#=", op(y, "*", y)));
    integers.post(op(even, "#=", op(op(2, "*", root), "*", op(2, "*", root))));
    integers.post(op(z, "#>=", 0));
    assertThat(integers.printed(x)).isEqualTo("[(_0 #= (_1 * _1))]");
    assertThat(integers.isCovered(x, x)).isTrue();
    assertThat(integers.isCovered(x, z)).isTrue();
    assertThat(integers.isCovered(z, even)).isFalse();
  }

  @Test
  void everyRealThatIsNotNegativeIsASquare() {
    reals.post(op(x, "#=", op(y, "*", y)));
    reals.post(op(z, "#>=", 0));
    assertThat(reals.isCovered(z, x)).isTrue();
    assertThat(reals.isCovered(y, x)).isFalse();
  }

  @Test
  void aQuantifierOverAProductAndAMagnitudeIsDecided() {
    Var factor = new Var();
    reals.post(op(op(Struct.of("abs", y), "*", factor), "#=", x));
    reals.post(op(z, "#>", 0));
    assertThat(reals.isCovered(z, x)).isTrue();
  }

  @Test
  void hiddenVariablesMayCorrespondInAnotherOrder() {
    Var[] other = {new Var(), new Var(), new Var()};
    integers.post(op(x, "#=", op(op(y, "^", 2), "+", op(z, "^", 4))));
    integers.post(op(other[0], "#=", op(op(other[1], "^", 4), "+", op(other[2], "^", 2))));
    assertThat(integers.isCovered(x, other[0])).isTrue();
  }

  @Test
  void anIrrationalValueStaysAConstraintAndARationalOneIsFixed() {
    reals.post(op(op(x, "*", x), "#=", 2));
    reals.post(op(x, "#>", 0));
    reals.post(op(y, "#=", op(x, "^", 4)));
    assertThat(y.deref()).isEqualTo(Rational.of(4));
    assertThat(reals.printed(x)).isEqualTo("[((_0 * _0) #= 2), (_0 #> 0)]");
  }

  @Test
  void rangesAreExactOrAnError() {
    integers.post(op(op(x, "*", y), "#=", 12));
    assertThat(integers.store().range(op(x, "+", y)))
        .isEqualTo(new Bounds(Rational.of(-13), true, Rational.of(13), true));
    Var root = new Var();
    reals.post(op(op(root, "*", root), "#<", 2));
    assertThatThrownBy(() -> reals.store().range(root)).hasMessageContaining("undecided");
  }

  private Struct sumOfThreeCubes() {
    return op(op(op(op(x, "^", 3), "+", op(y, "^", 3)), "+", op(z, "^", 3)), "#=", 33);
  }

  @Test
  void unknownIsAnError() {
    Bench<?> hasty = bench(new Z3IntDomain(), Map.of("z3-int.patience", "50"));
    assertThatThrownBy(() -> hasty.post(sumOfThreeCubes()))
        .isInstanceOf(ProgramException.class)
        .hasMessageContaining("unknown");
    hasty.solver().close();
    assertThatThrownBy(() -> bench(new Z3IntDomain(), Map.of("z3-int.patience", "soon")))
        .isInstanceOf(ConfigurationException.class);
  }

  /** Z3 looks at no clock while it works on these powers, so the question has to be abandoned. */
  @Test
  void patienceHoldsWhereZ3IgnoresIt() {
    Bench<?> hasty = bench(new Z3IntDomain(), Map.of("z3-int.patience", "200"));
    hasty.post(op(op(x, "#>", 3), "#/\\", op(y, "#>", 3)));
    int mark = hasty.bindings().mark();
    Struct powers =
        op(op(op(x, "^", 1024), "+", op(y, "^", 1023)), "#=", op(op(z, "^", 1000), "+", 7));
    assertThatThrownBy(() -> hasty.post(powers)).hasMessageContaining("unknown (timeout)");
    hasty.bindings().undo(mark);
    assertThat(hasty.post(op(op(x, "+", y), "#<", 8))).isFalse();
    hasty.solver().close();
  }

  @Test
  void cancellationInterruptsZ3AndLeavesTheSolverUsable() {
    int mark = integers.bindings().mark();
    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
        .execute(() -> cancellation.cancel(StoppedException.Reason.TIME));
    assertThatThrownBy(() -> integers.post(sumOfThreeCubes())).isInstanceOf(StoppedException.class);
    integers.bindings().undo(mark);
    cancellation.reset();
    assertThat(integers.post(op(op(x, "*", x), "#<", 0))).isFalse();
  }

  @Test
  void nativeMemoryFallsBackDuringARunAndIsFreedOnClose() {
    long[] sizes = new long[4_500];
    for (int i = 0; i < sizes.length; i++) {
      int mark = integers.bindings().mark();
      Struct chain = op(op(op(x, "+", i), "#<", y), "#/\\", op(y, "#<", z));
      assertThat(integers.post(op(chain, "#/\\", op(z, "#<", x)))).isFalse();
      integers.bindings().undo(mark);
      sizes[i] = Native.getEstimatedAllocSize();
    }
    assertThat(Arrays.stream(sizes).skip(2_000).min().orElseThrow()).isLessThan(sizes[1_000]);
    integers.solver().close();
    assertThat(Native.getEstimatedAllocSize()).isLessThan(sizes[0]);
  }

  @Test
  void boundsAndEquationsNeedNoZ3() {
    integers.post(op(x, "#=", op(y, "+", 1)));
    integers.post(op(y, "#>=", 0));
    integers.post(op(x, "#<", 9));
    assertThat(integers.printed(x)).isEqualTo("[(_0 #>= 1), (_0 #=< 8)]");
    integers.post(op(y, "#>", 6));
    assertThat(x.deref()).isEqualTo(Rational.of(8));
    assertThat(integers.solver().statistics().values()).containsOnly(0L);
  }

  @Test
  void longRunsAreReadAndDeepNestsAreRefused() {
    Term sum = x;
    Term nest = x;
    for (int i = 0; i < 50_000; i++) {
      sum = op(1, "+", sum);
      nest = Struct.of("abs", nest);
    }
    Struct deep = op(nest, "#=", 0);
    assertThatThrownBy(() -> integers.post(deep)).hasMessageContaining("nests");
    integers.post(op(sum, "#=", 0));
    assertThat(x.deref()).isEqualTo(Rational.of(-50_000));
  }

  @Test
  void fitTellsTheLanguagesApart() {
    Struct parity = op(op(Slot.of(0), "mod", 2), "#=", 0);
    assertThat(new Z3IntDomain().fit(parity)).isEqualTo(Fit.INSIDE);
    assertThat(new Z3RealDomain().fit(parity)).isEqualTo(Fit.OUTSIDE);
    assertThat(new Z3IntDomain().fit(op(op(2, "^", Slot.of(0)), "#=", 8)))
        .isEqualTo(Fit.NEEDS_BINDINGS);
  }
}
