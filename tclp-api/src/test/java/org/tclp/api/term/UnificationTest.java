package org.tclp.api.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnificationTest {
  private final Bindings bindings = new Bindings();
  private final Random random = new Random(1);
  private final Var[] variables = Stream.generate(bindings::newVar).limit(4).toArray(Var[]::new);

  @Test
  void agreesWithRobinsonsAlgorithmAcrossBacktracking() {
    int unified = 0;
    for (int trial = 0; trial < 3000; trial++) {
      int start = bindings.mark();
      Term[] expected = Slot.first(variables.length);
      for (int step = 0; step < 4; step++) {
        Term left = term(2);
        Term right = term(2);
        Term[] attempt = expected.clone();
        int mark = bindings.mark();
        boolean actual =
            bindings.unify(Terms.substitute(left, variables), Terms.substitute(right, variables));
        assertThat(actual).as("%s = %s", left, right).isEqualTo(robinson(left, right, attempt));
        if (actual && random.nextInt(4) > 0) {
          expected = attempt;
          unified++;
        } else {
          bindings.undo(mark);
        }
        assertThat(numbered(variables)).isEqualTo(numbered(expected));
      }
      bindings.undo(start);
    }
    assertThat(unified).isGreaterThan(1000);
  }

  private Term term(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0, 1 -> Slot.of(random.nextInt(variables.length));
      case 2 -> Rational.of(random.nextInt(2));
      case 3 -> Struct.of("g", term(depth - 1));
      default -> Struct.of("f", term(depth - 1), term(depth - 1));
    };
  }

  private static boolean robinson(Term first, Term second, Term[] substitution) {
    Term left = Terms.substitute(first, substitution);
    Term right = Terms.substitute(second, substitution);
    if (left instanceof Struct a && right instanceof Struct b) {
      return a.is(b.name(), b.arity())
          && IntStream.range(0, a.arity())
              .allMatch(i -> robinson(a.arg(i), b.arg(i), substitution));
    }
    if (left.equals(right)) {
      return true;
    }
    if (!(left instanceof Slot)) {
      return right instanceof Slot && robinson(right, left, substitution);
    }
    Arrays.setAll(
        substitution,
        i -> Terms.replace(substitution[i], leaf -> leaf.equals(left) ? right : leaf));
    return !Terms.variables(right).contains(left);
  }

  private static Term numbered(Term[] terms) {
    Term all = Terms.list(List.of(terms));
    List<Term> leaves = Terms.variables(all);
    return Terms.replace(all, leaf -> Slot.of(leaves.indexOf(leaf)));
  }

  @Test
  void aTermThatWasGroundIsCheckedAgainAfterBacktracking() {
    Term list = Terms.list(Collections.nCopies(200, variables[0]));
    int mark = bindings.mark();
    assertThat(bindings.unify(variables[0], Rational.ONE) && bindings.unify(variables[1], list))
        .isTrue();
    bindings.undo(mark);
    assertThat(bindings.unify(variables[0], list)).isFalse();
  }

  @Test
  void aVariableOccursWhereverItsAliasesDo() {
    Term before = Struct.of("f", variables[3]);
    assertThat(bindings.unify(variables[3], variables[0])).isTrue();
    assertThat(bindings.unify(variables[0], before)).isFalse();

    assertThat(bindings.unify(variables[2], variables[1])).isTrue();
    assertThat(bindings.unify(variables[1], Struct.of("f", variables[2]))).isFalse();
  }

  @Test
  void deepTermsNeedNoStack() {
    Term open = variables[0];
    Term closed = Rational.ONE;
    for (int i = 0; i < 300_000; i++) {
      open = Struct.of("f", open, Atom.NIL);
      closed = Struct.of("f", closed, Atom.NIL);
    }
    assertThat(bindings.unify(variables[0], open)).isFalse();
    assertThat(bindings.unify(open, closed)).isTrue();
    assertThat(Terms.resolve(open)).isEqualTo(closed);
  }

  @Test
  void aWatcherHearsOfAllBindingsAtOnceAndOfNoneThatWereUndone() {
    List<List<Var>> heard = new ArrayList<>();
    Attribute<String> attribute =
        new Attribute<>(bindings, Sort.NUMBER, bound -> heard.add(List.copyOf(bound)));
    for (Var variable : variables) {
      attribute.put(variable, "watched");
    }
    int mark = bindings.mark();
    bindings.unify(variables[2], Rational.ONE);
    bindings.undo(mark);
    attribute.fix(variables[3], Rational.ONE);
    bindings.unify(
        Struct.of("f", variables[0], variables[1]), Struct.of("f", Rational.ONE, Rational.ZERO));
    assertThat(bindings.propagate()).isTrue();
    assertThat(heard).containsExactly(List.of(variables[0], variables[1]));
  }
}
