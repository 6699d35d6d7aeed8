package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Many answers that bound the difference of two variables, and neither of the variables. */
final class Bands {
  private static final String RULES =
      """
      :- table apart/2.
      apart(X, Y) :- band(Least, Most), X - Y #>= Least, X - Y #=< Most.
      """;

  private Bands() {}

  static Workload of(Random random, int count) {
    StringBuilder program = new StringBuilder(RULES);
    List<Interval> bands = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int least = random.nextInt(5 * count);
      int most = least + 1 + random.nextInt(9);
      bands.add(new Interval(least, most));
      program.append("band(").append(least).append(", ").append(most).append(").\n");
    }
    return new Workload(
        "rational", program.toString(), "apart(X, Y)", Interval.widest(bands).size());
  }
}
