package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** X is Y plus a constant, or a constant minus Y. It passes on holes. */
final class Offset extends Condition {
  private final Variable x;
  private final Variable y;
  private final boolean mirrored;
  private final Int offset;
  private final long longOffset;

  private Offset(Variable x, Variable y, boolean mirrored, Int offset) {
    super(Event.ANY, x, y);
    this.x = x;
    this.y = y;
    this.mirrored = mirrored;
    this.offset = offset;
    longOffset = offset.clamp(IntSet.SMALL);
  }

  /** Two of a row's multiples, with factors 1 or -1, and a constant add up to 0. */
  static Offset of(Row row, int first, int second, Int constant) {
    return new Offset(
        row.variables[first],
        row.variables[second],
        row.longFactors[first] == row.longFactors[second],
        row.longFactors[first] > 0 ? constant.negate() : constant);
  }

  private IntSet image() {
    return (mirrored ? y.values().negate() : y.values()).plus(offset);
  }

  @Override
  protected boolean propagate() {
    IntSet xs = x.values();
    IntSet ys = y.values();
    if (!mirrored && xs.isPlain() && ys.isPlain() && Math.abs(longOffset) < IntSet.SMALL) {
      IntSet common = xs.intersectMoved(ys, longOffset);
      return (!common.isSingleton() || retire())
          && x.narrowTo(common)
          && y.narrowTo(ys.intersectMoved(common, -longOffset))
          && settle();
    }
    IntSet image = image();
    IntSet common = xs.intersect(image);
    if (common.isSingleton()) {
      retire();
    }
    return x.narrowTo(common)
        && (common.equals(image)
            || y.keep(mirrored ? common.negate().plus(offset) : common.plus(offset.negate())))
        && settle();
  }

  @Override
  boolean isImpossible() {
    return !x.values().meets(image());
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    LinearForm gap = relaxation.of(x).plus(Rational.of(mirrored ? 1 : -1), relaxation.of(y));
    relaxation.add(gap.minus(LinearForm.constant(offset.toRational())), Relation.EQUAL);
    return true;
  }
}
