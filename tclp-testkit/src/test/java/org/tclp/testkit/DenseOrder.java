package org.tclp.testkit;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.PlainDomain;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** A small correct domain that ties variables together: comparisons of rationals. */
class DenseOrder implements PlainDomain<Set<DenseOrder.Edge>> {
  /** Says that one slot or number is below another, or at most the other. */
  record Edge(Term low, Term high, boolean strict) {}

  @Override
  public String name() {
    return "order";
  }

  @Override
  public Set<Indicator> constraints() {
    return Relation.indicators();
  }

  @Override
  public Sort sort() {
    return Sort.NUMBER;
  }

  @Override
  public Set<Edge> unconstrained() {
    return Set.of();
  }

  @Override
  public Set<Edge> read(Struct goal) {
    Relation relation = Relation.of(goal);
    if (relation == Relation.NOT_EQUAL || goal.size() > 1) {
      throw new OutsideDomainException("only variables and numbers can be compared");
    }
    Set<Edge> edges = new LinkedHashSet<>();
    if (!relation.holds(1)) {
      edges.add(new Edge(goal.arg(0), goal.arg(1), !relation.holds(0)));
    }
    if (!relation.holds(-1)) {
      edges.add(new Edge(goal.arg(1), goal.arg(0), !relation.holds(0)));
    }
    return close(edges);
  }

  @Override
  public Set<Edge> conjoin(Set<Edge> first, Set<Edge> second) {
    return close(Subject.concat(List.copyOf(first), List.copyOf(second)));
  }

  @Override
  public boolean isSatisfiable(Set<Edge> edges) {
    return edges.stream().noneMatch(edge -> atMost(edge.high, edge.low, !edge.strict));
  }

  @Override
  public boolean entails(Set<Edge> specific, Set<Edge> general) {
    return general.stream()
        .allMatch(
            e -> !isSatisfiable(conjoin(specific, Set.of(new Edge(e.high, e.low, !e.strict)))));
  }

  @Override
  public Set<Edge> project(Set<Edge> edges, Set<Slot> kept) {
    Set<Edge> result = new LinkedHashSet<>(edges);
    result.removeIf(edge -> !kept.containsAll(Terms.variables(goal(edge))));
    return result;
  }

  @Override
  public List<Struct> print(Set<Edge> edges) {
    Set<Edge> needed = new LinkedHashSet<>(edges);
    for (Edge edge : edges) {
      needed.remove(edge);
      if (!entails(needed, Set.of(edge))) {
        needed.add(edge);
      }
    }
    return needed.stream().map(DenseOrder::goal).toList();
  }

  @Override
  public Optional<Term> forcedValue(Set<Edge> edges, Slot slot) {
    return edges.stream()
        .map(Edge::low)
        .filter(low -> low instanceof Num && equal(edges, low, slot))
        .findFirst();
  }

  @Override
  public boolean forcesEqual(Set<Edge> edges, Slot slot, Slot other) {
    return equal(edges, slot, other);
  }

  private static boolean equal(Set<Edge> edges, Term a, Term b) {
    return edges.contains(new Edge(a, b, false)) && edges.contains(new Edge(b, a, false));
  }

  private static Struct goal(Edge edge) {
    return (edge.strict ? Relation.LESS : Relation.AT_MOST).between(edge.low, edge.high);
  }

  /** Whether the terms are in order whatever the slots are. */
  private static boolean atMost(Term low, Term high, boolean strict) {
    return low.equals(high)
        ? !strict
        : low instanceof Num a && high instanceof Num b && a.exact().compareTo(b.exact()) < 0;
  }

  private static Set<Edge> close(Collection<Edge> given) {
    Set<Edge> closed = new LinkedHashSet<>(given);
    for (int size = 0; size < closed.size(); ) {
      size = closed.size();
      List<Edge> known = List.copyOf(closed);
      for (Edge a : known) {
        for (Edge b : known) {
          if (a.high instanceof Slot && a.high.equals(b.low)) {
            closed.add(new Edge(a.low, b.high, a.strict || b.strict));
          }
        }
      }
    }
    return closed;
  }
}
