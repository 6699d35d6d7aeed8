package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The goals that the compiler turns into code of their own. No program can redefine them. */
public enum Construct {
  AND(2, ","),
  OR(2, ";", "|"),
  TRUE(0, "true", "otherwise"),
  FAIL(0, "fail", "false"),
  UNIFY(2, "="),
  IS(2, "is"),
  COMPARE(2, "=:=", "=\\=", "<", "=<", ">", ">="),
  CUT(0, "!"),
  IF(2, "->"),
  SOFT_IF(2, "*->"),
  NOT(1, "\\+", "not"),
  NOT_UNIFY(2, "\\="),
  ONCE(1, "once"),
  IGNORE(1, "ignore"),
  FORALL(2, "forall"),
  FINDALL(3, "findall"),
  CATCH(3, "catch");

  private static final Map<Indicator, Construct> BY_GOAL = new HashMap<>();

  static {
    for (Construct construct : values()) {
      for (String name : construct.names) {
        BY_GOAL.put(Indicator.of(name, construct.arity), construct);
      }
    }
  }

  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final String[] names;

  Construct(int arity, String... names) {
    this.arity = arity;
    this.names = names;
  }

  public static @Nullable Construct of(Indicator goal) {
    return BY_GOAL.get(goal);
  }

  /** The construct that a term is, or null if it is a plain goal or no goal. */
  public static @Nullable Construct of(Term goal) {
    return goal instanceof Struct || goal instanceof Atom ? of(Indicator.of(goal)) : null;
  }

  /** The goal that {@code call/N} calls, given that predicate's arguments. */
  public static Term extend(Term[] arguments) {
    if (Qualified.hasModule(arguments[0])) {
      Qualified inner = Qualified.of(arguments[0]);
      Term[] unqualified = arguments.clone();
      unqualified[0] = inner.term();
      return Struct.of(":", inner.module(), extend(unqualified));
    }
    Indicator closure = Indicator.of(arguments[0]);
    Term[] all = new Term[closure.arity() + arguments.length - 1];
    for (int i = 0; i < closure.arity(); i++) {
      all[i] = ((Struct) arguments[0]).arg(i);
    }
    System.arraycopy(arguments, 1, all, closure.arity(), arguments.length - 1);
    return closure.apply(all);
  }

  /** The arguments of a goal of this kind that are goals themselves. */
  public List<Term> goalsIn(Term goal) {
    List<Term> goals = new ArrayList<>(arity);
    for (int i = 0; i < arity; i++) {
      if (isGoal(i)) {
        goals.add(((Struct) goal).arg(i));
      }
    }
    return goals;
  }

  public boolean isGoal(int argument) {
    return switch (this) {
      case UNIFY, NOT_UNIFY, IS, COMPARE -> false;
      case FINDALL -> argument == 1;
      case CATCH -> argument != 1;
      default -> true;
    };
  }

  public Purity purity() {
    return switch (this) {
      case AND, OR, TRUE, FAIL, UNIFY -> Purity.PURE;
      case IS, COMPARE -> Purity.MODED;
      default -> Purity.IMPURE;
    };
  }
}
