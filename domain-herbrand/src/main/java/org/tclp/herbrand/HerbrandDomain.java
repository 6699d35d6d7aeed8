package org.tclp.herbrand;

import com.google.inject.Module;
import java.util.ServiceLoader;
import java.util.Set;
import org.tclp.api.domain.Domain;
import org.tclp.api.index.Subsumption;
import org.tclp.api.term.Indicator;
import org.tclp.herbrand.internal.DifSolver;
import org.tclp.herbrand.internal.TreeSubsumption;

/** Finite trees: subsumption between terms, its index, and {@code dif/2}. */
public final class HerbrandDomain implements Domain {
  /** Called by {@link ServiceLoader}. */
  public HerbrandDomain() {}

  @Override
  public String name() {
    return "herbrand";
  }

  @Override
  public String description() {
    return "finite trees, with dif/2; always on";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of("dif", 2));
  }

  @Override
  public Module module() {
    return binder -> {
      binder.bind(solverKey()).toInstance(new DifSolver());
      binder.bind(Subsumption.class).toInstance(new TreeSubsumption());
    };
  }
}
