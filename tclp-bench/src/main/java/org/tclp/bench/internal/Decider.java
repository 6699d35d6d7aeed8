package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.plugin.Plugins;

/** One way to decide constraints: a domain, or {@code rational} with one entailment strategy. */
final class Decider implements StoreContext, AutoCloseable {
  private final Bindings bindings = new Bindings();
  private final Solver<Object> solver;

  /** The name is a domain's, or else a value of {@code rational.entailment}. */
  @SuppressWarnings("unchecked") // The solver is only given constraints that it made.
  Decider(String name, String plugins) {
    ClassLoader loader = Plugins.classLoader(Parameter.files(plugins));
    Map<String, Domain> domains = new HashMap<>();
    ServiceLoader.load(Domain.class, loader).forEach(domain -> domains.put(domain.name(), domain));
    List<Extension> extensions = new ArrayList<>();
    ServiceLoader.load(Extension.class, loader).forEach(extensions::add);
    Domain domain = Objects.requireNonNull(domains.getOrDefault(name, domains.get("rational")));
    Settings settings =
        new Settings(domains.containsKey(name) ? Map.of() : Map.of("rational.entailment", name));
    solver =
        (Solver<Object>)
            new Wiring(List.of(domain), extensions, settings, new Cancellation())
                .get(domain.solverKey());
  }

  Solver<Object> solver() {
    return solver;
  }

  /** The projection of satisfiable goals over slots onto the first {@code kept} of those. */
  Object project(List<? extends Term> goals, int slots, int kept) {
    int mark = bindings.mark();
    Store<Object> store = solver.newStore(this);
    Var[] variables = new Var[slots];
    Arrays.setAll(variables, unused -> bindings.newVar());
    Check.that(postAll(store, goals, variables), "satisfiable goals");
    List<Var> visible = List.of(variables).subList(0, kept);
    Check.that(
        visible.stream().allMatch(variable -> variable.deref() == variable), "no forced value");
    List<Object> pieces = store.project(visible);
    Check.that(pieces.size() == 1, "one projection");
    bindings.undo(mark);
    return pieces.get(0);
  }

  /** Whether goals over slots can hold with those values in the first slots. */
  boolean isSatisfiable(List<? extends Term> goals, int slots, Term[] given) {
    int mark = bindings.mark();
    Term[] values = new Term[slots];
    Arrays.setAll(values, slot -> slot < given.length ? given[slot] : bindings.newVar());
    boolean satisfiable = postAll(solver.newStore(this), goals, values);
    bindings.undo(mark);
    return satisfiable;
  }

  private boolean postAll(Store<Object> store, List<? extends Term> goals, Term[] values) {
    for (Term goal : goals) {
      if (!store.post((Struct) Terms.substitute(goal, values), Place.UNKNOWN)
          || !bindings.propagate()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  @Override
  public boolean post(Struct goal) {
    throw new UnsupportedOperationException("there is only one domain here");
  }

  @Override
  public void close() {
    solver.close();
  }
}
