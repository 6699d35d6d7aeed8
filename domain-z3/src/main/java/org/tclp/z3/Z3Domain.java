package org.tclp.z3;

import com.google.inject.Module;
import com.google.inject.Provider;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Setting;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.z3.internal.SmtSolver;
import org.tclp.z3.internal.formula.FormulaReader;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.oracle.Oracle;

/** What the two domains share: all but their numbers. */
abstract class Z3Domain implements Domain {
  private final Numbers numbers;

  Z3Domain(Numbers numbers) {
    this.numbers = numbers;
  }

  @Override
  public Set<Indicator> constraints() {
    Set<Indicator> goals = new LinkedHashSet<>(Relation.indicators());
    for (Operator connective : operators()) {
      goals.add(Indicator.of(connective.name(), connective.type() == Operator.Type.FY ? 1 : 2));
    }
    return goals;
  }

  @Override
  public List<Operator> operators() {
    return List.of(
        new Operator(760, Operator.Type.YFX, "#<==>"),
        new Operator(750, Operator.Type.XFY, "#==>"),
        new Operator(750, Operator.Type.YFX, "#<=="),
        new Operator(740, Operator.Type.YFX, "#\\/"),
        new Operator(720, Operator.Type.YFX, "#/\\"),
        new Operator(710, Operator.Type.FY, "#\\"));
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<Setting> settings() {
    return List.of(patience());
  }

  private Setting patience() {
    return new Setting(
        name() + ".patience",
        "milliseconds after which one hard question is undecided; 0 for no limit",
        "0",
        List.of());
  }

  private int patienceIn(Settings settings) {
    String value = settings.get(patience());
    if (!value.matches("[0-9]{1,9}")) {
      throw new ConfigurationException(
          patience().key() + " takes up to 999999999 whole milliseconds, not '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  @Override
  public Fit fit(Struct goal) {
    if (reads(goal)) {
      return Fit.INSIDE;
    }
    return reads(Terms.replace(goal, slot -> Rational.ONE)) ? Fit.NEEDS_BINDINGS : Fit.OUTSIDE;
  }

  private boolean reads(Term goal) {
    try {
      new FormulaReader(numbers).goal(goal);
      return true;
    } catch (ProgramException e) {
      return false;
    }
  }

  @Override
  public Module module() {
    return binder -> {
      Provider<Settings> settings = binder.getProvider(Settings.class);
      Provider<Cancellation> cancellation = binder.getProvider(Cancellation.class);
      Provider<Solver<?>> solver =
          () -> new SmtSolver(new Oracle(numbers, patienceIn(settings.get()), cancellation.get()));
      binder.bind(solverKey()).toProvider(solver);
    };
  }
}
