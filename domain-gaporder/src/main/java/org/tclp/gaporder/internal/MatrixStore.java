package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Store;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;
import org.tclp.api.term.Watcher;

/**
 * Ties live variables to a bound matrix. Each variable is a {@link Point}, so one that an equality
 * introduces shares the node of the other side, and a chain of {@code N #= M + 1} takes one node.
 */
final class MatrixStore implements Store<Zone>, Watcher, BoundMatrix.Owner, Located {
  private static final Edge EQUAL = new Edge(1, 2, Rational.ZERO, true);

  private final Language language;
  private final Bindings bindings;
  private final Cancellation cancellation;
  private final Attribute<Point> points;
  private final BoundMatrix matrix;

  /** The variables of each node, newest first. */
  private final List<@Nullable Member> members = new ArrayList<>(4);

  private final List<Integer> newlyFixed = new ArrayList<>();

  MatrixStore(Language language, Bindings bindings, Cancellation cancellation) {
    this.language = language;
    this.bindings = bindings;
    this.cancellation = cancellation;
    this.points = new Attribute<>(bindings, Sort.NUMBER, this);
    this.matrix = new BoundMatrix(this);
  }

  @Override
  public void onUndo(Undo undo) {
    bindings.onUndo(undo);
  }

  @Override
  public void onFixed(int node) {
    newlyFixed.add(node);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    List<Term> variables = new ArrayList<>(2);
    Edge edge = language.read(goal, variables);
    Term from = edge.from() == Differences.ZERO ? Rational.ZERO : variables.get(edge.from() - 1);
    Term to = edge.to() == Differences.ZERO ? Rational.ZERO : variables.get(edge.to() - 1);
    if (!add(edge, from, to)) {
      return false;
    }
    for (int i = 0; i < variables.size(); i++) {
      // Even one that cancels out is an integer from now on.
      enter(variables.get(i).deref());
    }
    return true;
  }

  @Override
  public boolean conjoin(Zone zone, Term[] arguments) {
    for (Edge edge : zone.edges()) {
      if (!add(
          edge, argument(zone, edge.from(), arguments), argument(zone, edge.to(), arguments))) {
        return false;
      }
    }
    for (int node = 1; node < zone.size(); node++) {
      if (enter(argument(zone, node, arguments)) == null) {
        return false;
      }
    }
    return true;
  }

  private static Term argument(Zone zone, int node, Term[] arguments) {
    return node == Differences.ZERO ? Rational.ZERO : arguments[zone.slotOf(node)].deref();
  }

  private boolean add(Edge edge, Term from, Term to) {
    if (edge.exact() && from != to) {
      if (from instanceof Var variable && points.get(variable) == null) {
        return define(variable, to, edge.bound());
      }
      if (to instanceof Var variable && points.get(variable) == null) {
        return define(variable, from, edge.bound().negate());
      }
    }
    Point start = enter(from);
    Point end = enter(to);
    return start != null && end != null && add(edge, start, end);
  }

  private boolean add(Edge edge, Point start, Point end) {
    newlyFixed.clear();
    if (!matrix.add(edge, start, end)) {
      return false;
    }
    for (int i = 0; i < newlyFixed.size(); i++) {
      for (Member member = members.get(newlyFixed.get(i)); member != null; member = member.next) {
        Rational value = Objects.requireNonNull(matrix.bound(member.point, Point.ORIGIN));
        if (!points.fix(member.variable, value)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Makes a variable that is new to the store equal to a term plus an offset. */
  private boolean define(Var variable, Term base, Rational offset) {
    Point point = enter(base);
    return point != null && place(variable, point.plus(offset));
  }

  private boolean place(Var variable, Point point) {
    Rational up = matrix.bound(point, Point.ORIGIN);
    if (up != null && up.negate().equals(matrix.bound(Point.ORIGIN, point))) {
      return points.fix(variable, up);
    }
    attach(variable, point);
    return true;
  }

  /** The point of a term, which is made for a new variable. Null if it cannot be an integer. */
  private @Nullable Point enter(Term term) {
    Point point = pointOf(term);
    if (point == null && term instanceof Var variable) {
      point = Point.at(matrix.addNode());
      attach(variable, point);
    }
    return point;
  }

  private void attach(Var variable, Point point) {
    while (members.size() <= point.node()) {
      members.add(null);
    }
    Member member = new Member(variable, point, members.get(point.node()));
    members.set(point.node(), member);
    bindings.onUndo(member);
    points.put(variable, point);
  }

  @Override
  public @Nullable Rational bound(int from, int to) {
    return matrix.bound(from, to);
  }

  @Override
  public @Nullable Point pointOf(Term term) {
    return term instanceof Var variable ? points.get(variable) : Point.ofValue(term);
  }

  @Override
  public boolean bound(List<Var> variables) {
    for (Var variable : variables) {
      Point point = Objects.requireNonNull(points.get(variable));
      Term value = variable.deref();
      Point other = pointOf(value);
      boolean consistent =
          other != null
              ? add(EQUAL, point, other)
              : value instanceof Var heir && place(heir, point);
      if (!consistent) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean entails(Zone zone, Term[] arguments) {
    return zone.follows(this, arguments);
  }

  @Override
  public List<Zone> project(List<Var> variables) {
    return List.of(envelope(variables));
  }

  @Override
  public Zone envelope(List<Var> variables) {
    return Zone.project(matrix, pointsOf(variables));
  }

  @Override
  public Zone snapshot(List<Var> variables) {
    return envelope(variables);
  }

  @Override
  public Zone overApproximate(List<Var> variables) {
    return Boxes.around(matrix, pointsOf(variables));
  }

  @Override
  public Zone underApproximate(List<Var> variables) {
    return Boxes.inside(envelope(variables));
  }

  private @Nullable Point[] pointsOf(List<Var> variables) {
    @Nullable Point[] found = new Point[variables.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = points.get(variables.get(i));
    }
    return found;
  }

  @Override
  public Bounds range(Term expression) {
    List<Term> variables = new ArrayList<>();
    LinearForm form = LinearForm.read(expression, Language.numbering(variables));
    if (form == null) {
      throw new OutsideDomainException("only a linear expression can be optimised");
    }
    LinearForm overNodes = LinearForm.constant(form.constant());
    for (int i = 0; i < form.size(); i++) {
      Point point = pointOf(variables.get(form.variableAt(i) - 1));
      if (point == null) {
        return Bounds.NONE;
      }
      LinearForm variable = LinearForm.variable(point.node()).withConstant(point.offset());
      overNodes = overNodes.plus(form.coefficientAt(i), variable);
    }
    return Differences.interval(
        Transport.maximum(matrix, overNodes, cancellation),
        Transport.maximum(matrix, overNodes.times(Rational.MINUS_ONE), cancellation));
  }

  /** A variable of a node, and the trail entry that takes it away again. */
  private final class Member implements Undo {
    final Var variable;
    final Point point;
    final @Nullable Member next;

    Member(Var variable, Point point, @Nullable Member next) {
      this.variable = variable;
      this.point = point;
      this.next = next;
    }

    @Override
    public void undo() {
      members.set(point.node(), next);
    }
  }
}
