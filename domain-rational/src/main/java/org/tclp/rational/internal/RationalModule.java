package org.tclp.rational.internal;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import java.util.Map;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Setting;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.rational.EntailmentStrategy;

/** Binds the solver and the entailment strategies. Only the chosen strategy is ever created. */
public final class RationalModule implements Module {
  private static final List<String> STRATEGIES =
      List.of("simplex", "elimination", "filtered", "ojalgo", "auto");

  public static final Setting ENTAILMENT =
      new Setting("rational.entailment", "how entailment is decided", "auto", STRATEGIES);

  private final Key<Solver<?>> solverKey;

  public RationalModule(Key<Solver<?>> solverKey) {
    this.solverKey = solverKey;
  }

  // Providers, because constructor injection would load and inspect every strategy at start-up.
  @Override
  public void configure(Binder binder) {
    Provider<Cancellation> cancellation = binder.getProvider(Cancellation.class);
    Provider<Settings> settings = binder.getProvider(Settings.class);
    MapBinder<String, EntailmentStrategy> strategies =
        MapBinder.newMapBinder(binder, String.class, EntailmentStrategy.class);
    for (String name : STRATEGIES) {
      strategies.addBinding(name).toProvider(() -> create(name, cancellation.get()));
    }
    Provider<Map<String, Provider<EntailmentStrategy>>> bound =
        binder.getProvider(new Key<Map<String, Provider<EntailmentStrategy>>>() {});
    binder
        .bind(solverKey)
        .toProvider(
            () -> new RationalSolver(choose(bound.get(), settings.get()), cancellation.get()));
  }

  private static EntailmentStrategy create(String name, Cancellation cancellation) {
    return switch (name) {
      case "simplex" -> new SimplexStrategy(cancellation, false);
      case "elimination" -> new EliminationStrategy(cancellation);
      case "filtered" -> new SimplexStrategy(cancellation, true);
      case "ojalgo" -> new OjAlgoStrategy(cancellation);
      default -> new AutoStrategy(cancellation);
    };
  }

  private static EntailmentStrategy choose(
      Map<String, Provider<EntailmentStrategy>> bound, Settings settings) {
    String name = settings.get(ENTAILMENT);
    Provider<EntailmentStrategy> chosen = bound.get(name);
    if (chosen == null) {
      throw ConfigurationException.unknown("value of " + ENTAILMENT.key(), name, bound.keySet());
    }
    return chosen.get();
  }
}
