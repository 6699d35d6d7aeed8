package org.tclp.rational;

import com.google.inject.Module;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Setting;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.rational.internal.RationalModule;

/** Linear equations, inequalities and disequalities over the rationals, decided exactly. */
public final class RationalDomain implements Domain {
  @Override
  public String name() {
    return "rational";
  }

  @Override
  public String description() {
    return "exact linear arithmetic over the rationals";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Set<Indicator> constraints() {
    return Relation.indicators();
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.allOf(Ability.class);
  }

  @Override
  public List<Setting> settings() {
    return List.of(RationalModule.ENTAILMENT);
  }

  @Override
  public Fit fit(Struct goal) {
    Map<Term, LinearForm> forms = new HashMap<>();
    for (Term variable : Terms.variables(goal)) {
      forms.put(variable, LinearForm.variable(forms.size()));
    }
    try {
      return LinearConstraint.read(goal, forms::get) == null ? Fit.NEEDS_BINDINGS : Fit.INSIDE;
    } catch (ProgramException refusal) {
      return Fit.OUTSIDE;
    }
  }

  @Override
  public Module module() {
    return new RationalModule(solverKey());
  }
}
