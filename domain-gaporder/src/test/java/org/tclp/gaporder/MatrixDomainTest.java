package org.tclp.gaporder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Domain.Fit;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

class MatrixDomainTest {
  private final Sandbox<?> gaps = new Sandbox<>(Wiring.solverOf(new GapOrderDomain()), 0);
  private final Sandbox<?> box = new Sandbox<>(Wiring.solverOf(new DifferenceDomain()), 0);
  private final Var x = new Var();
  private final Var y = new Var();
  private final Var z = new Var();

  private static Term plus(Term term, long offset) {
    return Struct.of("+", term, Rational.of(offset));
  }

  @Test
  void gapOrderRefusesWhatIsNotCompact() {
    assertThatThrownBy(() -> gaps.post(x, "#=<", plus(y, 1))).hasMessageContaining("negative");
    assertThatThrownBy(() -> gaps.post(x, "#=", plus(y, 1))).hasMessageContaining("offset");
    assertThat(gaps.post(x, "#<", plus(y, 1))).isTrue();
  }

  @Test
  void bothRefuseWhatNoMatrixHolds() {
    for (Term left : List.of(Struct.of("+", x, y), Struct.of("*", x, y), Struct.of("abs", x))) {
      assertThatThrownBy(() -> box.post(left, "#<", Rational.ONE))
          .isInstanceOf(OutsideDomainException.class);
    }
    assertThatThrownBy(() -> box.post(x, "#\\=", y)).isInstanceOf(OutsideDomainException.class);
  }

  @Test
  void boundVariablesCountAsTheirValues() {
    gaps.unify(z, Rational.of(3));
    assertThat(gaps.post(x, "#>=", Struct.of("+", y, z))).isTrue();
    assertThat(gaps.printed(x, y)).isEqualTo("[((_1 + 2) #< _0)]");
  }

  @Test
  void anEquationWithOneUnknownOnlyBindsIt() {
    assertThat(gaps.post(Struct.of("*", Rational.of(2), x), "#=", Rational.of(6))).isTrue();
    assertThat(x.deref()).isEqualTo(Rational.of(3));
    assertThat(x.isConstrained()).isFalse();
    int height = gaps.bindings.mark();
    assertThat(gaps.post(x, "#\\=", Rational.ONE)).isTrue();
    assertThat(gaps.bindings.mark()).isEqualTo(height);
  }

  @Test
  void aVariableThatCancelsOutIsStillAnInteger() {
    assertThat(box.post(x, "#<", plus(x, 1))).isTrue();
    assertThat(box.printed(x)).isEqualTo("[(_0 #= _0)]");
    assertThat(box.unify(x, Rational.of(1, 2))).isFalse();
  }

  @Test
  void boundsPassTheRangeOfALong() {
    box.post(x, "#=", plus(y, Long.MAX_VALUE));
    box.post(y, "#>=", Rational.of(Long.MAX_VALUE));
    assertThat(box.printed(x)).isEqualTo("[(_0 #>= 18446744073709551614)]");
  }

  @Test
  void fitPromisesCompactnessOnlyForGaps() {
    Slot a = Slot.of(0);
    Slot b = Slot.of(1);
    Struct step = Relation.EQUAL.between(a, plus(b, 1));
    Domain difference = new DifferenceDomain();
    assertThat(difference.fit(Relation.LESS.between(plus(a, 2), b))).isEqualTo(Fit.COMPACT);
    assertThat(difference.fit(step)).isEqualTo(Fit.INSIDE);
    assertThat(new GapOrderDomain().fit(step)).isEqualTo(Fit.NEEDS_BINDINGS);
    assertThat(difference.fit(Relation.LESS.between(Struct.of("+", a, Slot.of(2)), b)))
        .isEqualTo(Fit.NEEDS_BINDINGS);
    assertThat(difference.fit(Relation.LESS.between(Struct.of("mod", a, b), b)))
        .isEqualTo(Fit.OUTSIDE);
  }

  @Test
  void aLongChainClosesAndPrintsAsItWasPosted() {
    int length = 1500;
    Sandbox<?> chain = new Sandbox<>(box.solver, length);
    for (int i = 1; i < length; i++) {
      chain.post(chain.at(i - 1), "#<", chain.at(i));
    }
    assertThat(chain.printed(chain.variables.toArray(Var[]::new)).split(",")).hasSize(length - 1);
    chain.post(chain.at(0), "#>=", Rational.ZERO);
    chain.post(chain.at(length - 1), "#<", Rational.of(length));
    assertThat(chain.at(700)).isEqualTo(Rational.of(700));
  }

  @Test
  void aChainOfEqualitiesNeedsNoMatrix() {
    int length = 100_000;
    Sandbox<?> chain = new Sandbox<>(box.solver, length + 1);
    for (int i = 0; i < length; i++) {
      chain.post(chain.at(i), "#=", plus(chain.at(i + 1), 1));
    }
    chain.unify(chain.at(length), Rational.ZERO);
    assertThat(chain.at(0)).isEqualTo(Rational.of(length));
  }

  @Test
  void wideningStopsAtThresholdsAndThenDropsTheBound() {
    assertThat(widenedCounts(box.solver))
        .containsExactly("[(_0 #>= 0), (_0 #=< 1)]", "[(_0 #>= 0), (_0 #=< 5)]", "[(_0 #>= 0)]");
  }

  private static <C> Set<String> widenedCounts(Solver<C> solver) {
    Set<String> seen = new LinkedHashSet<>();
    C zone = solver.restate(solver.unconstrained(), new Term[] {Rational.ZERO});
    for (int i = 1; i < 20; i++) {
      C next = solver.restate(solver.unconstrained(), new Term[] {Rational.of(i)});
      zone = solver.widen(zone, solver.join(zone, next), List.of(Rational.of(11, 2)));
      seen.add(solver.print(zone, 1).toString());
    }
    return seen;
  }
}
