package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Operation;

/** Picks the propagator for a function that is not linear. */
public final class Functions {
  private Functions() {}

  /** Says that Z is the function of X and Y. A function of one argument is given it twice. */
  public static Propagator of(Operation operation, Variable x, Variable y, Variable z) {
    return switch (operation) {
      case TIMES -> x == y ? new FixedPower(x, 2, z) : new Product(x, y, z);
      case QUOTIENT, DIV -> new Quotient(operation, x, y, z);
      case MOD, REM -> new Remainder(operation, x, y, z);
      case POWER -> new Power(x, y, z);
      case MIN, MAX -> new Extremum(operation, x, y, z);
      case ABS -> new Absolute(x, z);
      case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, MSB, LSB, POPCOUNT ->
          new Bitwise(operation, x, y, z);
      default -> throw new IllegalArgumentException(operation + " is made of other functions");
    };
  }
}
