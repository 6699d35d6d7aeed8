package org.tclp.gaporder;

import com.google.inject.Module;
import com.google.inject.Provider;
import java.util.EnumSet;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.gaporder.internal.Language;
import org.tclp.gaporder.internal.MatrixSolver;

/** What the two domains share: all but their language. */
abstract class MatrixDomain implements Domain {
  private final Language language;

  MatrixDomain(Language language) {
    this.language = language;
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
  public Fit fit(Struct goal) {
    return language.fit(goal);
  }

  @Override
  public Module module() {
    return binder -> {
      Provider<Cancellation> cancellation = binder.getProvider(Cancellation.class);
      Provider<Solver<?>> solver = () -> new MatrixSolver(language, cancellation.get());
      binder.bind(solverKey()).toProvider(solver);
    };
  }
}
