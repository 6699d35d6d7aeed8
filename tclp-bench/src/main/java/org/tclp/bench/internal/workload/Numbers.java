package org.tclp.bench.internal.workload;

import java.math.BigInteger;

/** Programs whose numbers grow long. */
final class Numbers {
  private Numbers() {}

  /** The index of a Fibonacci number, by running the definition backwards. */
  static Workload fibonacci(int index) {
    BigInteger[] pair = {BigInteger.ZERO, BigInteger.ONE};
    for (int i = 0; i < index; i++) {
      pair = new BigInteger[] {pair[1], pair[0].add(pair[1])};
    }
    String rules =
        """
        :- table fib/2.
        fib(0, 0).
        fib(1, 1).
        fib(N, F) :-
            N #>= 2, I #= N - 1, J #= N - 2, G #>= 0, H #>= 0, F #= G + H, fib(I, G), fib(J, H).
        """;
    return new Workload("rational", rules, "fib(N, " + pair[0] + ")", 1);
  }

  /** How a debt and its monthly payment relate: one long chain of equations, and no table. */
  static Workload loan(int months) {
    String rules =
        """
        repaid(0, 0, _).
        repaid(Months, Debt, Payment) :-
            Months > 0, Fewer is Months - 1, Rest #= 101 * Debt / 100 - Payment,
            repaid(Fewer, Rest, Payment).
        """;
    return new Workload("rational", rules, "repaid(" + months + ", Debt, Payment)", 1);
  }

  /** The same while some debt is left in each month: a chain of inequalities, in one convex set. */
  static Workload loanPlan(int months) {
    String rules =
        """
      left(0, Debt, _, Debt) :- Debt #>= 0.
      left(Months, Debt, Payment, Last) :-
          Months > 0, Fewer is Months - 1, Debt #> 0, Rest #= 201 * Debt / 200 - Payment,
          left(Fewer, Rest, Payment, Last).
      """;
    return new Workload("rational", rules, "left(" + months + ", Debt, Payment, Last)", 1);
  }
}
