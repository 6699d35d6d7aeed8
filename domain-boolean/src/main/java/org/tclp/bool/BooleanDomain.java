package org.tclp.bool;

import com.google.inject.Module;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Procedure;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.bool.internal.Booleans;

/**
 * The domain {@code boolean}: {@code sat(Formula)} over variables that are 0 or 1. Its positive
 * functions, those that hold when every variable is 1, are the domain Pos of groundness analysis.
 */
public final class BooleanDomain implements Domain {
  /** For {@link ServiceLoader}. */
  public BooleanDomain() {}

  @Override
  public String name() {
    return Booleans.NAME;
  }

  @Override
  public String description() {
    return "propositional formulas over 0 and 1";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of("sat", 1));
  }

  @Override
  public Set<String> libraries() {
    return Set.of("clpb");
  }

  @Override
  public List<Procedure> procedures() {
    return List.of(
        new Procedure(Indicator.of("labeling", 1), false),
        new Procedure(Indicator.of("taut", 2), true),
        new Procedure(Indicator.of("sat_count", 2), true));
  }

  @Override
  public List<Operator> operators() {
    return List.of(
        new Operator(300, Operator.Type.FY, "~"), new Operator(500, Operator.Type.YFX, "#"));
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.WIDENING, Ability.COMPLEMENT);
  }

  @Override
  public Module module() {
    return new Booleans(this).module();
  }
}
