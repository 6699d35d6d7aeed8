package org.tclp.fd.internal.library;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.model.Unknowns;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.SetSyntax;

/**
 * One node of a search with the options {@code random_variable(Seed)} or {@code
 * random_value(Seed)}. It hands new seeds to its children, so a goal always gives the same order.
 */
final class Lottery {
  private static final String VARIABLE = "random_variable";
  private static final String VALUE = "random_value";

  private final List<Term> laterOptions = new ArrayList<>();
  private @Nullable Random forVariable;
  private @Nullable Random forValue;

  Lottery(List<Term> options) {
    for (Term option : options) {
      laterOptions.add(isOption(option) ? reseed((Struct) option) : option);
    }
  }

  static boolean isOption(Term option) {
    return option instanceof Struct seeded && (seeded.is(VARIABLE, 1) || seeded.is(VALUE, 1));
  }

  private Term reseed(Struct option) {
    // Random alone would draw much the same from seeds that are close.
    SplittableRandom seeds =
        new SplittableRandom(Arguments.integer(option.arg(0)).toBig().longValue());
    if (option.is(VARIABLE, 1)) {
      forVariable = new Random(seeds.nextLong());
    } else {
      forValue = new Random(seeds.nextLong());
    }
    return new Struct(option.name(), Rational.of(seeds.split().nextLong()));
  }

  /** Confines a variable to some of its values, or else to the others, and labels on. */
  List<Term> children(Strategy strategy, Term variables, Unknowns unknowns) {
    List<Term> unbound = Terms.elements(variables).stream().filter(Var.class::isInstance).toList();
    if (unbound.isEmpty()) {
      return Library.SUCCESS;
    }
    Variable variable =
        forVariable == null
            ? Objects.requireNonNull(strategy.select(variables, unknowns))
            : unknowns.of((Var) unbound.get(forVariable.nextInt(unbound.size())));
    IntSet first =
        forValue == null
            ? strategy.split(variable).first()
            : IntSet.of(draw(variable.values(), forValue));
    Term member = Objects.requireNonNull(variable.face()).term();
    Term options = Terms.list(laterOptions);
    return List.of(
        new Struct(Labeling.LEVEL, SetSyntax.membership(member, first), options, variables),
        new Struct(
            Labeling.LEVEL, SetSyntax.membership(member, first.complement()), options, variables));
  }

  /** Any member of a finite set, each as likely as another. */
  private static Int draw(IntSet values, Random random) {
    BigInteger count = values.count().toBig();
    Int[] ends = values.ends();
    Int value = ends[0].plus(Int.of(new BigInteger(count.bitLength() + 32, random).mod(count)));
    for (int end = 1; ends[end].isBelow(value); end += 2) {
      value = value.minus(ends[end].next()).plus(ends[end + 1]);
    }
    return value;
  }
}
