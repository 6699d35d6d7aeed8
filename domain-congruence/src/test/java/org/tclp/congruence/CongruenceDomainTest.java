package org.tclp.congruence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.congruence.internal.Grid;

class CongruenceDomainTest {
  private static final Slot X = Slot.of(0);
  private static final Slot Y = Slot.of(1);

  private final CongruenceDomain domain = new CongruenceDomain();

  private Grid congruent(Term left, long right, long modulus) {
    return domain.read(Struct.of("congruent", left, Rational.of(right), Rational.of(modulus)));
  }

  private Grid point(long x, long y) {
    return domain.conjoin(congruent(X, x, 0), congruent(Y, y, 0));
  }

  @Test
  void combinesModuli() {
    assertThat(domain.print(domain.conjoin(congruent(X, 1, 3), congruent(X, 2, 5))))
        .containsExactly(Struct.of("congruent", X, Rational.of(7), Rational.of(15)));
    assertThat(domain.isSatisfiable(domain.conjoin(congruent(X, 1, 4), congruent(X, 2, 6))))
        .isFalse();
  }

  @Test
  void projectionKeepsDivisibility() {
    Grid tripled = congruent(Struct.of("-", X, Struct.of("*", Rational.of(3), Y)), 1, 0);
    assertThat(domain.project(tripled, Set.of(X))).isEqualTo(congruent(X, 1, 3));
  }

  @Test
  void theJoinOfPointsHoldsExactlyTheirWholeCombinations() {
    Grid joined = domain.join(domain.join(point(1, 0), point(3, 2)), point(1, 6));
    for (int x = -6; x <= 6; x++) {
      for (int y = -6; y <= 6; y++) {
        boolean generated = (x - 1) % 2 == 0 && (y - (x - 1)) % 6 == 0;
        assertThat(domain.entails(point(x, y), joined)).as("%d, %d", x, y).isEqualTo(generated);
      }
    }
  }

  @Test
  void refusesProductsAndUnknownModuli() {
    assertThatThrownBy(() -> congruent(Struct.of("*", X, Y), 0, 2))
        .isInstanceOf(OutsideDomainException.class);
    assertThatThrownBy(() -> domain.read(Struct.of("congruent", X, Rational.ZERO, Y)))
        .isInstanceOf(OutsideDomainException.class);
  }
}
