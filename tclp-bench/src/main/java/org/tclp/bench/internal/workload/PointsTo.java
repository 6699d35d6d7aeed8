package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;

/** Andersen's analysis, asked about one pointer. That leads to countless particular calls. */
final class PointsTo {
  private static final String RULES =
      """
      :- table points/2.
      points(P, X) :- address(P, X).
      points(P, X) :- copy(P, Q), points(Q, X).
      points(P, X) :- load(P, Q), points(Q, R), points(R, X).
      points(R, X) :- store(P, Q), points(P, R), points(Q, X).
      """;

  private record Statement(int left, int right) {}

  private final StringBuilder program = new StringBuilder(RULES);
  private final Random random;
  private final BitSet[] targets;

  private PointsTo(Random random, int pointers) {
    this.random = random;
    targets = new BitSet[pointers];
    Arrays.setAll(targets, pointer -> new BitSet());
  }

  static Workload of(Random random, int pointers) {
    return new PointsTo(random, pointers).workload();
  }

  private Workload workload() {
    statements("address", 0.5).forEach(address -> targets[address.left].set(address.right));
    List<Statement> copies = statements("copy", 0.75);
    List<Statement> loads = statements("load", 0.17);
    List<Statement> stores = statements("store", 0.17);
    for (int before = 0; before < pairs(); ) {
      before = pairs();
      copies.forEach(copy -> flow(copy.right, copy.left));
      loads.forEach(load -> forEachTarget(load.right, source -> flow(source, load.left)));
      stores.forEach(store -> forEachTarget(store.left, sink -> flow(store.right, sink)));
    }
    int asked = 0;
    for (int pointer = 0; pointer < targets.length; pointer++) {
      asked = targets[pointer].cardinality() > targets[asked].cardinality() ? pointer : asked;
    }
    return new Workload(
        "herbrand", program.toString(), "points(v" + asked + ", X)", targets[asked].cardinality());
  }

  private List<Statement> statements(String kind, double perPointer) {
    List<Statement> statements = new ArrayList<>();
    while (statements.size() < perPointer * targets.length) {
      Statement next =
          new Statement(random.nextInt(targets.length), random.nextInt(targets.length));
      statements.add(next);
      program.append(kind + "(v" + next.left + ", v" + next.right + ").\n");
    }
    return statements;
  }

  private void flow(int source, int sink) {
    targets[sink].or(targets[source]);
  }

  private void forEachTarget(int pointer, IntConsumer action) {
    ((BitSet) targets[pointer].clone()).stream().forEach(action);
  }

  private int pairs() {
    return Arrays.stream(targets).mapToInt(BitSet::cardinality).sum();
  }
}
