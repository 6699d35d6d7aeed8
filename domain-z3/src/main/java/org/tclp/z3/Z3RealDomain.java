package org.tclp.z3;

import org.tclp.z3.internal.formula.Numbers;

/** Real arithmetic with products, quotients and the logical connectives, decided by Z3. */
public final class Z3RealDomain extends Z3Domain {
  /** For {@link java.util.ServiceLoader}. */
  public Z3RealDomain() {
    super(Numbers.REALS);
  }

  @Override
  public String name() {
    return "z3-real";
  }

  @Override
  public String description() {
    return "real arithmetic with products, quotients and disjunction, decided by Z3";
  }
}
