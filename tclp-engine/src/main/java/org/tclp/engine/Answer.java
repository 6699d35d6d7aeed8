package org.tclp.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.session.Session;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.internal.store.GoalText;
import org.tclp.engine.internal.store.Remainder;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.syntax.Decimals;
import org.tclp.engine.internal.syntax.TermWriter;

/** One answer to a query. It does not change, but is for its engine's thread. */
public final class Answer {
  private final List<String> names;
  private final Tuple tuple;
  private final Truth truth;
  private final Domains domains;
  private final Session session;

  /** An answer's value in the well-founded semantics. What is false is no answer. */
  public enum Truth {
    TRUE,
    /** It rests on a loop through {@code tnot/1} that nothing decides. */
    UNDEFINED
  }

  Answer(List<String> names, Tuple tuple, Truth truth, Domains domains, Session session) {
    this.truth = truth;
    this.names = names;
    this.tuple = tuple;
    this.domains = domains;
    this.session = session;
  }

  /** The names of the query's variables, in order, but for those that start with {@code _}. */
  public List<String> variables() {
    return names;
  }

  /** Whether it is true or undefined. */
  public Truth truth() {
    return truth;
  }

  /**
   * The value of a variable as a stored term: what is unbound in it is a {@link Slot}.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #variables()}
   */
  public Term get(String variable) {
    int position = names.indexOf(variable);
    if (position < 0) {
      throw new IllegalArgumentException("no variable " + variable + " among " + names);
    }
    return tuple.terms()[position];
  }

  /** The exact value of a variable, if it is one number. */
  public Optional<Rational> number(String variable) {
    return get(variable) instanceof Num number ? Optional.of(number.exact()) : Optional.empty();
  }

  /**
   * The tightest bounds of a variable.
   *
   * @throws ProgramException if its value is neither a number nor unbound
   * @throws UnsupportedOperationException if its domain cannot tell them
   */
  public Bounds bounds(String variable) {
    Term value = get(variable);
    if (value instanceof Num number) {
      return Bounds.exactly(number.exact());
    }
    if (!(value instanceof Slot slot)) {
      throw ProgramException.type("number", value);
    }
    Stores scratch = new Stores(domains, new Bindings());
    Term[] values = new Term[tuple.slots()];
    Templates.buildAll(tuple.terms(), values, scratch.bindings());
    scratch.conjoin(tuple, values);
    Var live = (Var) values[slot.index()];
    return live.sort() == Sort.NUMBER
        ? scratch.of(domains.claimant(Indicator.of("#=", 2))).range(live)
        : Bounds.NONE;
  }

  /**
   * The constraints, as goals over the slots of the values. Any other slot is a hidden variable.
   */
  public List<Term> constraints() {
    return domains.print(tuple);
  }

  /**
   * Whether each solution of the other answer is one of this. Both must be from one engine, and for
   * the same variables. Their truth plays no part.
   */
  public boolean covers(Answer other) {
    if (other.domains != domains || !other.names.equals(names)) {
      throw new IllegalArgumentException(
          "answers of different engines, or for different variables");
    }
    return new Entailment(domains, new Bindings()).covers(tuple, other.tuple);
  }

  /**
   * Whether each solution of this answer is one of some other, even where no single one {@link
   * #covers} it.
   *
   * @throws ProgramException if that rests on a complement that the domains cannot state
   */
  public boolean isCoveredBy(List<Answer> others) {
    return others.stream().anyMatch(other -> other.covers(this))
        || (!tuple.isGround()
            && new Remainder(domains, tuple)
                .isEmptyWithout(others.stream().map(other -> other.tuple).toList()));
  }

  /**
   * The answer as text, in its parts. The last constraint of an undefined one is {@code undefined}.
   */
  public Printed print() {
    return print(new TermWriter(session.operators()));
  }

  /**
   * As {@link #print()}, with each fraction and float rounded to so many decimals. For people to
   * read: it may not be an answer any more.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Rounded round(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("a negative count of decimals: " + decimals);
    }
    Decimals numerals = new Decimals(decimals);
    Printed printed = print(new TermWriter(session.operators(), numerals));
    return new Rounded(printed, !numerals.hasRounded());
  }

  private Printed print(TermWriter writer) {
    Map<Term, String> slotNames = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (tuple.terms()[i] instanceof Slot slot) {
        slotNames.put(slot, names.get(i));
      }
    }
    List<Term> goals = constraints();
    List<Term> all = new ArrayList<>(goals);
    if (!tuple.isGround()) {
      Collections.addAll(all, tuple.terms());
    }
    GoalText text = new GoalText(writer, slotNames, all, "_");
    Map<String, String> bindings = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(slotNames.get(tuple.terms()[i]))) {
        bindings.put(names.get(i), text.value(tuple.terms()[i]));
      }
    }
    List<String> constraints = new ArrayList<>();
    for (Term goal : goals) {
      constraints.add(text.join(List.of(goal)));
    }
    if (truth == Truth.UNDEFINED) {
      constraints.add("undefined");
    }
    return new Printed(bindings, constraints);
  }

  /** The answer as a goal that reads back, without a full stop; {@code true} if it says nothing. */
  @Override
  public String toString() {
    return print().toString();
  }

  /**
   * An answer as text.
   *
   * @param bindings the value of each variable that has one, in the order of the query
   */
  public record Printed(Map<String, String> bindings, List<String> constraints) {
    /** The parts as one goal. */
    @Override
    public String toString() {
      StringJoiner goal = new StringJoiner(", ").setEmptyValue("true");
      bindings.forEach((name, value) -> goal.add(name + " = " + value));
      constraints.forEach(goal::add);
      return goal.toString();
    }
  }

  /**
   * An answer as text with decimals.
   *
   * @param isExact whether every number has kept its value
   */
  public record Rounded(Printed printed, boolean isExact) {}
}
