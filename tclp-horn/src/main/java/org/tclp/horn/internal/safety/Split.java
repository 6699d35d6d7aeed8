package org.tclp.horn.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.model.Region;

/** A division of a predicate's arguments into cases, by the value or the residue of one form. */
final class Split {
  private static final int MOST_CUTS = 6;

  private final LinearForm form;
  private final Rational modulus;
  private final boolean integer;

  /** The points that end a case. A case of integers takes its upper end in. */
  private final TreeSet<Rational> cuts = new TreeSet<>();

  /** By ranges of the form if the modulus is 0, and by its residues otherwise. */
  Split(LinearForm form, Rational modulus, boolean integer) {
    this.form = form;
    this.modulus = modulus;
    this.integer = integer;
  }

  /** Makes sure that no case is on both sides of a constraint in this direction. */
  void separate(LinearConstraint constraint) {
    if (cuts.size() >= MOST_CUTS) {
      return;
    }
    Rational scale = constraint.form().coefficientAt(0).divide(form.coefficientAt(0));
    Rational value = constraint.form().constant().divide(scale).negate();
    boolean equation = constraint.relation() == Relation.EQUAL;
    if (!integer || equation || scale.signum() > 0) {
      cuts.add(value);
    }
    if (integer && (equation || scale.signum() < 0)) {
      cuts.add(value.subtract(Rational.ONE));
    }
  }

  List<Region> cases() {
    List<Region> cases = new ArrayList<>();
    if (!modulus.isZero()) {
      for (long residue = 0; residue < modulus.longValue(); residue++) {
        LinearForm multiple = form.withConstant(Rational.of(-residue));
        cases.add(new Region(List.of(), List.of(new Region.Congruence(multiple, modulus))));
      }
      return cases;
    }
    List<LinearConstraint> above = List.of();
    for (Rational cut : cuts) {
      List<LinearConstraint> between = new ArrayList<>(above);
      between.add(compare(integer ? Relation.AT_MOST : Relation.LESS, cut));
      cases.add(new Region(between, List.of()));
      if (integer) {
        above = List.of(compare(Relation.AT_LEAST, cut.add(Rational.ONE)));
      } else {
        cases.add(new Region(List.of(compare(Relation.EQUAL, cut)), List.of()));
        above = List.of(compare(Relation.GREATER, cut));
      }
    }
    cases.add(new Region(above, List.of()));
    return cases;
  }

  private LinearConstraint compare(Relation relation, Rational value) {
    return new LinearConstraint(form.withConstant(value.negate()), relation);
  }
}
