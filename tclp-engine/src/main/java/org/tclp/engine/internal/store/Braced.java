package org.tclp.engine.internal.store;

import com.google.inject.Key;
import com.google.inject.Module;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Setting;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Indicator;

/**
 * A numeric domain that takes clpq's braces alone, because a library has given the {@code #}
 * relations to another. Its goals are relations in braces, such as {@code {X #> 0}}.
 */
public record Braced(Domain inner) implements Domain {
  /** The one goal that it claims. */
  public static final Indicator BRACES = Indicator.of("{}", 1);

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String description() {
    return inner.description();
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(BRACES);
  }

  @Override
  public Set<Ability> abilities() {
    Set<Ability> passedOn = EnumSet.of(Ability.OVER_APPROXIMATION, Ability.OPTIMISATION);
    passedOn.retainAll(inner.abilities());
    return passedOn;
  }

  @Override
  public List<Setting> settings() {
    return inner.settings();
  }

  @Override
  public Module module() {
    return inner.module();
  }

  @Override
  public Key<Solver<?>> solverKey() {
    return inner.solverKey();
  }
}
