package org.tclp.engine.internal.program;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TermReader;
import org.tclp.engine.internal.syntax.TextForm;

/**
 * The predicates and operators of one engine. The user's and the system's are kept apart, so that a
 * program's own definition beats the library's without changing what the rest of the library calls.
 */
public final class Database {
  private final Map<Indicator, Predicate> user = new LinkedHashMap<>();
  private final Map<Indicator, Predicate> system = new HashMap<>();
  private final Set<Predicate> tabled = new LinkedHashSet<>();
  private final Consumer<Predicate> provider;
  private final Supplier<Set<Indicator>> library;
  private final Consumer<Predicate> onChange;
  private final Operators operators = new Operators();
  private final Modules modules = new Modules(this);
  private TextForm doubleQuotes = TextForm.STRING;
  private int rulesVersion;

  /**
   * An empty database.
   *
   * @param provider is asked to define a system predicate when it is first needed
   * @param library gives what the library exports
   * @param onChange is told when the meaning of one of the user's predicates changes
   */
  public Database(
      Consumer<Predicate> provider,
      Supplier<Set<Indicator>> library,
      Consumer<Predicate> onChange) {
    this.provider = provider;
    this.library = library;
    this.onChange = onChange;
  }

  public Modules modules() {
    return modules;
  }

  public Operators operators() {
    return operators;
  }

  /** What text in double quotes means in the next term that is read. */
  public TextForm doubleQuotes() {
    return doubleQuotes;
  }

  public void setDoubleQuotes(TextForm meaning) {
    doubleQuotes = meaning;
  }

  /** The one term of a text, as the program's operators and flags have it. */
  public ReadTerm read(String sourceName, String text) {
    TermReader reader = new TermReader(sourceName, text, operators);
    reader.setDoubleQuotes(doubleQuotes);
    return reader.only();
  }

  /** What the library exports, defined yet or not. */
  public Set<Indicator> library() {
    return library.get();
  }

  /** The user's or the system's predicate of that name, defined or not. */
  public Predicate predicate(Indicator indicator, boolean ofSystem) {
    Map<Indicator, Predicate> predicates = ofSystem ? system : user;
    Predicate predicate = predicates.get(indicator);
    if (predicate == null) {
      predicate = new Predicate(indicator, ofSystem);
      predicates.put(indicator, predicate);
    }
    return predicate;
  }

  /** What a call to the predicate runs: itself, or the system's of that name, or nothing. */
  public @Nullable Predicate resolve(Predicate called) {
    if (called.isDefined()) {
      return called;
    }
    if (called.standIn == null) {
      Predicate provided = predicate(called.indicator(), true);
      if (!provided.isDefined()) {
        provider.accept(provided);
      }
      called.standIn = provided.isDefined() ? provided : null;
    }
    return called.standIn;
  }

  /** The predicates that the user has defined. */
  public List<Predicate> userPredicates() {
    return user.values().stream().filter(Predicate::isDefined).toList();
  }

  /** The predicate that the user has defined or imported under a name, if any. */
  @Nullable Predicate meaning(Indicator name) {
    Predicate named = user.get(name);
    if (named == null || named.isDefined()) {
      return named;
    }
    return modules.user.imports.containsKey(name) ? named.standIn : null;
  }

  /** The other names under which predicates were imported. */
  public Map<Indicator, Predicate> aliases() {
    Map<Indicator, Predicate> aliases = new HashMap<>();
    for (Indicator name : modules.user.imports.keySet()) {
      Predicate alias = predicate(name, false);
      if (!alias.isDefined() && alias.standIn != null) {
        aliases.put(name, alias.standIn);
      }
    }
    return aliases;
  }

  /** The system's predicates that have been defined so far. */
  public List<Predicate> systemPredicates() {
    return system.values().stream().filter(Predicate::isDefined).toList();
  }

  public Collection<Predicate> tabledPredicates() {
    return tabled;
  }

  /** A number that changes whenever the call graph may have. */
  public int rulesVersion() {
    return rulesVersion;
  }

  public void add(Predicate predicate, Clause clause, boolean atEnd) {
    boolean newGraph = !clause.isFact() || !predicate.isDefined();
    predicate.add(clause, atEnd);
    changed(predicate, newGraph);
  }

  /** Retracts a clause. False if it was retracted already. */
  public boolean erase(Predicate predicate, Clause clause) {
    if (clause.isErased()) {
      return false;
    }
    predicate.erase(clause);
    changed(predicate, !clause.isFact());
    return true;
  }

  public void implement(Predicate predicate, Code builtin, Purity purity) {
    predicate.implement(builtin, purity);
    changed(predicate, true);
  }

  public void makeDynamic(Predicate predicate) {
    predicate.makeDynamic();
    changed(predicate, true);
  }

  public void makeTabled(Predicate predicate, Tabling tabling) {
    predicate.makeTabled(tabling);
    tabled.add(predicate);
    changed(predicate, true);
  }

  /** Gives one predicate's clauses and declarations to another, which has none. */
  void move(Predicate from, Predicate to) {
    to.takeOver(from);
    if (to.tabling() != null) {
      tabled.add(to);
    }
    changed(to, true);
    undefine(from);
  }

  /** Has calls to a name that is not defined run another predicate. */
  void alias(Indicator name, Predicate meant) {
    Predicate alias = predicate(name, false);
    if (alias.standIn != meant && meant.isDefined()) {
      changed(alias, true);
      alias.standIn = meant;
    }
  }

  /** Puts other clauses in the place of some, for the calls that start from now on. */
  public void replace(Predicate predicate, Map<Clause, Clause> successors) {
    predicate.rebuild(clause -> successors.getOrDefault(clause, clause));
    changed(predicate, true);
  }

  public void untable(Predicate predicate) {
    if (tabled.remove(predicate)) {
      predicate.makeTabled(null);
      changed(predicate, true);
    }
  }

  /** Forgets a predicate's clauses and declarations, as a reload does. */
  public void undefine(Predicate predicate) {
    predicate.undefine();
    tabled.remove(predicate);
    changed(predicate, true);
  }

  public void withdrawTranslations() {
    user.values().forEach(Predicate::withdrawTranslation);
    system.values().forEach(Predicate::withdrawTranslation);
  }

  private void changed(Predicate predicate, boolean newGraph) {
    predicate.withdrawTranslation();
    if (!predicate.isSystem()) {
      if (predicate.standIn != null) {
        // Translated callers have the system's predicate built in.
        predicate.standIn = null;
        user.values().forEach(Predicate::withdrawTranslation);
      }
      rulesVersion += newGraph ? 1 : 0;
      onChange.accept(predicate);
    }
  }
}
