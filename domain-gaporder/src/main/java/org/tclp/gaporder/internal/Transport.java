package org.tclp.gaporder.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * Maximises a linear form over closed differences, by its dual: ship the positive coefficients to
 * the negative ones at the least cost, where a unit from {@code x} to {@code y} costs the bound on
 * {@code x - y}. The vertices of a zone are whole, so the optimum is attained by integers.
 */
final class Transport {
  private final @Nullable Rational[][] cost;
  private final Rational[][] shipped;

  /** What each node has still to send, or to receive if it is negative. */
  private final Rational[] supply;

  private Transport(Differences known, LinearForm form) {
    int size = form.size() + 1;
    int[] nodes = new int[size];
    supply = new Rational[size];
    supply[0] = Rational.ZERO;
    for (int i = 1; i < size; i++) {
      nodes[i] = form.variableAt(i - 1);
      supply[i] = form.coefficientAt(i - 1);
      supply[0] = supply[0].subtract(supply[i]);
    }
    cost = new Rational[size][size];
    shipped = new Rational[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(shipped[from], Rational.ZERO);
      for (int to = 0; to < size; to++) {
        if (supply[from].signum() > 0 && supply[to].signum() < 0) {
          cost[from][to] = known.bound(nodes[from], nodes[to]);
        }
      }
    }
  }

  /** The greatest value of a form over nodes other than zero, or null if it has none. */
  static @Nullable Rational maximum(Differences known, LinearForm form, Cancellation cancellation) {
    Transport transport = new Transport(known, form);
    Rational total = form.constant();
    for (int source = 0; source < transport.supply.length; source++) {
      while (total != null && transport.supply[source].signum() > 0) {
        cancellation.check();
        total = Differences.sum(total, transport.shipFrom(source));
      }
    }
    return total;
  }

  /** Ships along a cheapest path to a node in need. Gives the cost, or null if there is no path. */
  private @Nullable Rational shipFrom(int source) {
    int[] previous = new int[supply.length];
    @Nullable Rational[] distance = distances(source, previous);
    int sink = source;
    Rational least = null;
    for (int node = 0; node < supply.length; node++) {
      if (supply[node].signum() < 0 && !Differences.within(least, distance[node])) {
        sink = node;
        least = distance[node];
      }
    }
    if (least == null) {
      return null;
    }
    Rational amount = smaller(supply[source], supply[sink].negate());
    for (int node = sink; node != source; node = previous[node]) {
      if (cost[previous[node]][node] == null) {
        amount = smaller(amount, shipped[node][previous[node]]);
      }
    }
    for (int node = sink; node != source; node = previous[node]) {
      shipped[previous[node]][node] = shipped[previous[node]][node].add(amount);
      shipped[node][previous[node]] = shipped[node][previous[node]].subtract(amount);
    }
    supply[source] = supply[source].subtract(amount);
    supply[sink] = supply[sink].add(amount);
    return least.multiply(amount);
  }

  /** Bellman-Ford, where taking a shipment back refunds its cost. */
  private @Nullable Rational[] distances(int source, int[] previous) {
    @Nullable Rational[] distance = new Rational[supply.length];
    distance[source] = Rational.ZERO;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int from = 0; from < supply.length; from++) {
        for (int to = 0; distance[from] != null && to < supply.length; to++) {
          Rational refund = shipped[to][from].signum() > 0 ? cost[to][from] : null;
          Rational through =
              Differences.sum(distance[from], refund != null ? refund.negate() : cost[from][to]);
          if (!Differences.within(distance[to], through)) {
            distance[to] = through;
            previous[to] = from;
            changed = true;
          }
        }
      }
    }
    return distance;
  }

  private static Rational smaller(Rational first, Rational second) {
    return first.compareTo(second) <= 0 ? first : second;
  }
}
