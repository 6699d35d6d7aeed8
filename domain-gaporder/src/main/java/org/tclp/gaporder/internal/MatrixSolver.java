package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.index.RelationalSolver;
import org.tclp.api.internal.shared.MergeTerms;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/** The operations on zones. */
public final class MatrixSolver implements RelationalSolver<Zone> {
  private final Language language;
  private final Cancellation cancellation;

  /** A solver whose stores take that language. */
  public MatrixSolver(Language language, Cancellation cancellation) {
    this.language = language;
    this.cancellation = cancellation;
  }

  @Override
  public Store<Zone> newStore(StoreContext context) {
    return new MatrixStore(language, context.bindings(), cancellation);
  }

  @Override
  public Zone unconstrained() {
    return Zone.EVERYTHING;
  }

  @Override
  public boolean entails(Zone specific, Zone general, Term[] arguments) {
    return general.follows(specific, arguments);
  }

  @Override
  public boolean forcesEqual(Zone zone, int slot, int otherSlot) {
    Point one = zone.pointOf(slot);
    Point other = zone.pointOf(otherSlot);
    return one != null
        && other != null
        && Rational.ZERO.equals(zone.bound(one, other))
        && Rational.ZERO.equals(zone.bound(other, one));
  }

  @Override
  public List<Term> print(Zone zone, int slots) {
    return ZonePrinter.print(zone);
  }

  @Override
  public Bounds bounds(Zone zone, int slot) {
    Point point = zone.pointOf(slot);
    return point == null
        ? Bounds.NONE
        : Differences.interval(
            zone.cell(point.node(), Differences.ZERO), zone.cell(Differences.ZERO, point.node()));
  }

  @Override
  public List<LinearForm> relations(Zone zone) {
    List<LinearForm> differences = new ArrayList<>();
    for (int from = 1; from < zone.size(); from++) {
      for (int to = from + 1; to < zone.size(); to++) {
        if (zone.cell(from, to) != null || zone.cell(to, from) != null) {
          differences.add(
              LinearForm.variable(zone.slotOf(from)).minus(LinearForm.variable(zone.slotOf(to))));
        }
      }
    }
    return differences;
  }

  @Override
  public Bounds bounds(Zone zone, LinearForm difference, Term[] arguments) {
    int positive = difference.coefficientAt(0).signum() > 0 ? 0 : 1;
    Point from = zone.pointOf(arguments[difference.variableAt(positive)]);
    Point to = zone.pointOf(arguments[difference.variableAt(1 - positive)]);
    return from == null || to == null
        ? Bounds.NONE
        : Differences.interval(zone.bound(from, to), zone.bound(to, from));
  }

  @Override
  public Zone restate(Zone zone, Term[] terms) {
    @Nullable Point[] points = new Point[terms.length];
    for (int i = 0; i < terms.length; i++) {
      points[i] = zone.pointOf(terms[i]);
    }
    return Zone.project(zone, points);
  }

  @Override
  public Zone join(Zone first, Zone second) {
    return Widening.join(first, second, language);
  }

  @Override
  public Optional<Zone> merge(Zone first, Term[] firstTerms, Zone second, Term[] secondTerms) {
    if (!termsOf(first, firstTerms).match(termsOf(second, secondTerms))
        || Union.areApart(first, firstTerms, second, secondTerms)) {
      return Optional.empty();
    }
    return Union.of(restate(first, firstTerms), restate(second, secondTerms), language);
  }

  private static MergeTerms termsOf(Zone zone, Term[] terms) {
    return new MergeTerms(List.of(terms), term -> zone.pointOf(term) != null);
  }

  @Override
  public Zone widen(Zone older, Zone newer, List<Rational> thresholds) {
    return Widening.widen(older, newer, thresholds);
  }

  /**
   * In each piece an edge fails and those before it hold. No edge is redundant, so none is empty.
   */
  @Override
  public List<Zone> complement(Zone zone, int slots) {
    List<Zone> pieces = new ArrayList<>();
    List<Edge> edges = zone.edges();
    for (int i = 0; i < edges.size(); i++) {
      for (Edge opposite : edges.get(i).opposites()) {
        List<Edge> description = new ArrayList<>(edges.subList(0, i));
        description.add(opposite);
        Zone piece = zone.describedBy(description);
        if (!piece.edges().stream().allMatch(language::takes)) {
          throw new OutsideDomainException(
              "the opposite of X + k #=< Y with k > 1 is a negative gap");
        }
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
