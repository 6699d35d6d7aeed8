package org.tclp.lattice;

import com.google.inject.Module;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.lattice.internal.LatticeSolver;

/**
 * {@code X isa Class}, over the program's {@code subclass/2}, {@code disjoint/2} and {@code
 * instance/2} facts.
 *
 * <p>An atom is in just the classes that the facts put it in. A variable may also stand for an
 * individual that no fact names, so it can be in any classes that are not disjoint.
 */
public final class LatticeDomain implements Domain {
  /** The constructor for {@link java.util.ServiceLoader}. */
  public LatticeDomain() {}

  @Override
  public String name() {
    return "lattice";
  }

  @Override
  public String description() {
    return "classes of a hierarchy given by subclass/2, disjoint/2 and instance/2 facts";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of("isa", 2));
  }

  @Override
  public List<Operator> operators() {
    return List.of(new Operator(700, Operator.Type.XFX, "isa"));
  }

  @Override
  public Set<Ability> abilities() {
    return EnumSet.of(Ability.OVER_APPROXIMATION, Ability.UNDER_APPROXIMATION, Ability.WIDENING);
  }

  @Override
  public Set<Indicator> facts() {
    return Set.of(
        Indicator.of("subclass", 2), Indicator.of("disjoint", 2), Indicator.of("instance", 2));
  }

  /** A hierarchy is finite, so the whole language is constraint-compact. */
  @Override
  public Fit fit(Struct goal) {
    Term kind = goal.arg(1);
    if (kind instanceof Atom) {
      return Fit.COMPACT;
    }
    return kind instanceof Slot ? Fit.NEEDS_BINDINGS : Fit.OUTSIDE;
  }

  @Override
  public Module module() {
    return binder -> binder.bind(solverKey()).to(LatticeSolver.class);
  }
}
