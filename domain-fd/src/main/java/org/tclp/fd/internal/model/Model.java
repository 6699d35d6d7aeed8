package org.tclp.fd.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Network;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;
import org.tclp.fd.internal.number.SetSyntax;
import org.tclp.fd.internal.propagator.Rows;
import org.tclp.fd.internal.propagator.Tabular;

/** A network, and the goals that are posted on it. */
public final class Model {

  private final Network network;
  private final Unknowns unknowns;

  /** The constant relation that was last read, as programs post one many times. */
  private @Nullable Term lastRelation;

  private @Nullable Rows lastRows;

  public Model(Bindings bindings, Cancellation cancellation) {
    network = new Network(bindings, cancellation);
    unknowns = new Unknowns(this, network);
  }

  public Network network() {
    return network;
  }

  public Unknowns unknowns() {
    return unknowns;
  }

  /** Posts a goal and propagates it, as a step of its own. */
  public boolean post(Struct goal) {
    network.begin();
    return add(goal) && network.propagate();
  }

  /** Posts a goal within a step. */
  public boolean add(Struct goal) {
    Relation relation = Relation.of(goal);
    if (relation != null) {
      return addRelation(goal, relation);
    }
    return switch (goal.name().name()) {
      case "in", "in_set" -> unknowns.of(goal.arg(0)).keep(SetSyntax.read(goal.arg(1)));
      case "ins" -> addMembers(Terms.elements(goal.arg(0)), SetSyntax.read(goal.arg(1)));
      case "sum" -> addSum(Terms.elements(goal.arg(0)), goal.arg(1), goal.arg(2));
      case "scalar_product" -> addScalarProduct(goal);
      case "chain" -> addChain(Terms.elements(goal.arg(0)), goal.arg(1));
      case "tuples_in" -> addTuples(goal);
      default -> addPropagators(goal);
    };
  }

  private boolean addPropagators(Struct goal) {
    Posting posting = new Posting(network, unknowns, goal);
    switch (goal.name().name()) {
      case "all_different" -> Globals.allDifferent(posting.variables(goal.arg(0)), false, posting);
      case "all_distinct" -> Globals.allDifferent(posting.variables(goal.arg(0)), true, posting);
      case "element" -> Globals.element(goal, posting);
      case "global_cardinality" -> Globals.cardinality(goal, posting);
      case "circuit" -> Globals.circuit(goal, posting);
      case "lex_chain" -> Globals.lexChain(goal, posting);
      case "zcompare" -> Globals.compare(goal, posting);
      case "cumulative" -> Schedules.cumulative(goal, posting);
      case "serialized" -> Schedules.serialized(goal, posting);
      case "disjoint2" -> Schedules.disjoint(goal, posting);
      default -> Formulas.require(goal, posting);
    }
    return posting.holds();
  }

  /** On known integers a relation is a test or an assignment, and leaves nothing behind. */
  private boolean addRelation(Struct goal, Relation relation) {
    Term left = goal.arg(0);
    Term right = goal.arg(1);
    Int leftValue = Operation.evaluate(left);
    Int rightValue = Operation.evaluate(right);
    if (leftValue != null && rightValue != null) {
      return relation.holds(leftValue.compareTo(rightValue));
    }
    if (relation == Relation.EQUAL) {
      if (left instanceof Var unbound && rightValue != null) {
        return assign(unbound, rightValue);
      }
      if (right instanceof Var unbound && leftValue != null) {
        return assign(unbound, leftValue);
      }
      if (left instanceof Var && right instanceof Var) {
        return unknowns.confine(left, IntSet.ALL) && network.bindings().unify(left, right);
      }
    }
    if (relation == Relation.NOT_EQUAL
        && left instanceof Var
        && right instanceof Num
        && rightValue == null) {
      return unknowns.confine(left, IntSet.ALL);
    }
    Posting posting = new Posting(network, unknowns, goal);
    new Expressions(posting, null).require(goal, relation);
    return posting.holds();
  }

  private boolean assign(Var unbound, Int value) {
    Variable variable = unknowns.integer(unbound);
    return variable != null
        ? variable.fix(value)
        : network.bindings().unify(unbound, value.toRational());
  }

  private boolean addMembers(List<Term> members, IntSet set) {
    boolean holds = true;
    for (Term member : members) {
      holds &= unknowns.of(member).keep(set);
    }
    return holds;
  }

  private boolean addSum(List<Term> terms, Term relation, Term total) {
    Term sum = terms.isEmpty() ? Rational.ZERO : terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      sum = Struct.of("+", sum, terms.get(i));
    }
    return add(Arguments.relation(relation, "scalar_product_relation").between(sum, total));
  }

  private boolean addScalarProduct(Struct goal) {
    List<Int> factors = Arguments.integers(goal.arg(0));
    List<Term> terms = Terms.elements(goal.arg(1));
    List<Term> products = new ArrayList<>();
    for (int i = 0; i < Math.min(factors.size(), terms.size()); i++) {
      products.add(Struct.of("*", factors.get(i).toRational(), terms.get(i)));
    }
    return factors.size() == terms.size() && addSum(products, goal.arg(2), goal.arg(3));
  }

  private boolean addChain(List<Term> links, Term name) {
    Relation relation = Arguments.relation(name, "chain_relation");
    if (relation == Relation.NOT_EQUAL) {
      throw ProgramException.domain("chain_relation", name);
    }
    boolean holds = addMembers(links, IntSet.ALL);
    for (int i = 1; holds && i < links.size(); i++) {
      holds = add(relation.between(links.get(i - 1), links.get(i)));
    }
    return holds;
  }

  /** Each tuple is a constraint of its own, so that a projection takes only those that it needs. */
  private boolean addTuples(Struct goal) {
    Term relation = goal.arg(1);
    Rows rows = relation == lastRelation ? lastRows : null;
    for (Term tuple : Terms.elements(goal.arg(0))) {
      Posting posting =
          new Posting(
              network, unknowns, new Struct(goal.name(), Terms.list(List.of(tuple)), relation));
      Variable[] variables = posting.variables(tuple);
      if (rows == null || rows.width() != variables.length) {
        rows = new Rows(Globals.rows(relation, variables.length), variables.length);
        lastRelation = Terms.isConstant(relation) ? relation : null;
        lastRows = rows;
      }
      posting.post(new Tabular(variables, rows));
      if (!posting.holds()) {
        return false;
      }
    }
    return true;
  }
}
