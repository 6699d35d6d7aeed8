package org.tclp.z3;

import org.tclp.z3.internal.formula.Numbers;

/** Integer arithmetic with products, division and the logical connectives, decided by Z3. */
public final class Z3IntDomain extends Z3Domain {
  /** For {@link java.util.ServiceLoader}. */
  public Z3IntDomain() {
    super(Numbers.INTEGERS);
  }

  @Override
  public String name() {
    return "z3-int";
  }

  @Override
  public String description() {
    return "integer arithmetic with products, mod, div and disjunction, decided by Z3";
  }
}
