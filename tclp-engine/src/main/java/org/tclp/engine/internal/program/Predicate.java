package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;

/** A predicate. It exists from its first mention, and is undefined until it gets a meaning. */
public final class Predicate {
  private final Indicator indicator;
  private final boolean system;
  private ClauseList clauses;
  private @Nullable Code builtin;
  private Purity purity = Purity.PURE;
  private @Nullable Tabling tabling;
  private boolean defined;
  private boolean dynamic;
  private long erasures;
  private int erasedInList;
  private @Nullable Translation translation;
  private long callsSinceChange;
  private int withdrawals;

  /** The system's predicate that answers for this one while the program leaves it undefined. */
  @Nullable Predicate standIn;

  Predicate(Indicator indicator, boolean system) {
    this.indicator = indicator;
    this.system = system;
    clauses = new ClauseList(indicator.arity());
  }

  public Indicator indicator() {
    return indicator;
  }

  /** Whether it is a built-in or of the library, and not of the user's program. */
  public boolean isSystem() {
    return system;
  }

  public boolean isDefined() {
    return defined;
  }

  public boolean isDynamic() {
    return dynamic;
  }

  /** The Java code that implements it, if there is any. */
  public @Nullable Code builtin() {
    return builtin;
  }

  /** The purity of its Java code. */
  public Purity purity() {
    return purity;
  }

  public @Nullable Tabling tabling() {
    return tabling;
  }

  public @Nullable Translation translation() {
    return translation;
  }

  public void useTranslation(@Nullable Translation code) {
    translation = code;
  }

  /**
   * Counts a call, and tells whether it is the one that many calls after the last change. Each
   * translation that a change has wasted doubles the number.
   */
  public boolean becomesHot(int calls) {
    return ++callsSinceChange == (long) calls << withdrawals;
  }

  void withdrawTranslation() {
    callsSinceChange = 0;
    if (translation != null) {
      translation.withdraw();
      translation = null;
      withdrawals++;
    }
  }

  /** The number of clauses that it has now. */
  public int size() {
    return clauses.end() - clauses.first() - erasedInList;
  }

  /** Its clauses, if they are all ground facts and none is erased. */
  public @Nullable Facts facts() {
    return erasedInList == 0 ? clauses.facts : null;
  }

  /** The clauses that may match dereferenced arguments. */
  public Candidates candidates(Term[] arguments) {
    if (erasedInList > 0) {
      compactIfWorthwhile();
    }
    return new Candidates(clauses, arguments, erasures);
  }

  /** The clauses that it has now. */
  public List<Clause> clauses() {
    List<Clause> live = new ArrayList<>();
    for (int row = clauses.first(); row < clauses.end(); row++) {
      if (!clauses.get(row).isErased()) {
        live.add(clauses.get(row));
      }
    }
    return live;
  }

  /** Those of its clauses that have bodies. */
  public List<Clause> rules() {
    List<Clause> rules = new ArrayList<>();
    for (int row = clauses.first(); row < clauses.end(); row++) {
      if (!clauses.isLeadingFact(row)
          && !clauses.get(row).isFact()
          && !clauses.get(row).isErased()) {
        rules.add(clauses.get(row));
      }
    }
    return rules;
  }

  /** Running calls keep the old list. The new one is paid for by the work that it saves. */
  private void compactIfWorthwhile() {
    int size = clauses.end() - clauses.first();
    if (2 * erasedInList > size + 4 || clauses.wastedSteps > 8L * size + 8) {
      rebuild(UnaryOperator.identity());
    }
  }

  void rebuild(UnaryOperator<Clause> successor) {
    List<Clause> live = clauses();
    live.replaceAll(successor);
    clauses = new ClauseList(indicator.arity(), live);
    erasedInList = 0;
  }

  void takeOver(Predicate other) {
    clauses = new ClauseList(indicator.arity(), other.clauses());
    tabling = other.tabling;
    dynamic = other.dynamic;
    defined = true;
  }

  void add(Clause clause, boolean atEnd) {
    defined = true;
    clauses.add(clause, atEnd);
  }

  void erase(Clause clause) {
    clause.erasedAt = ++erasures;
    erasedInList++;
  }

  void implement(Code code, Purity codePurity) {
    defined = true;
    builtin = code;
    purity = codePurity;
  }

  void makeDynamic() {
    defined = true;
    dynamic = true;
  }

  void makeTabled(@Nullable Tabling declared) {
    defined = true;
    tabling = declared;
  }

  void undefine() {
    clauses = new ClauseList(indicator.arity());
    erasedInList = 0;
    builtin = null;
    tabling = null;
    defined = false;
    dynamic = false;
  }
}
