package org.tclp.engine.internal.session;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.forest.Completion;
import org.tclp.engine.internal.forest.Forest;
import org.tclp.engine.internal.forest.Invalidation;
import org.tclp.engine.internal.forest.Setup;
import org.tclp.engine.internal.forest.Tables;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.spi.Policy;

/** Binds each policy under its kind and name, and the parts of the engine from the bottom up. */
final class EngineModule extends AbstractModule {
  private final Configuration configuration;
  private final Database database;
  private final Domains domains;
  private final Cancellation cancellation;
  private final @Nullable Listener listener;
  private final @Nullable Tracing tracer;

  EngineModule(
      Configuration configuration,
      Database database,
      Domains domains,
      Cancellation cancellation,
      @Nullable Listener listener,
      @Nullable Tracing tracer) {
    this.configuration = configuration;
    this.database = database;
    this.domains = domains;
    this.cancellation = cancellation;
    this.listener = listener;
    this.tracer = tracer;
  }

  @Override
  protected void configure() {
    for (Kind kind : Kind.values()) {
      for (String name : configuration.policies().names(kind)) {
        bindPolicy(kind.type(), configuration.policies().named(kind, name));
      }
    }
    // Reflection would cost every run its start-up time, so the constructors are called here.
    Provider<Injector> injector = getProvider(Injector.class);
    bind(Parts.class).toProvider(() -> parts(injector.get()));
  }

  private <P extends Policy> void bindPolicy(Class<P> type, Policy policy) {
    bind(key(type, policy.name())).toInstance(type.cast(policy));
  }

  private static <P extends Policy> Key<P> key(Class<P> type, String name) {
    return Key.get(type, Names.named(name));
  }

  private Parts parts(Injector injector) {
    Machine machine = new Machine(database, domains, cancellation, tracer);
    Tables tables =
        new Tables(
            new Setup(
                database,
                domains,
                new Entailment(domains, machine.bindings()),
                configuration.strategy(),
                (kind, name) -> injector.getInstance(key(kind.type(), name)),
                listener,
                tracer));
    Invalidation invalidation = new Invalidation(machine, tables);
    Completion completion = new Completion(invalidation);
    Forest forest = new Forest(machine, tables, completion);
    machine.handTabledCallsTo(forest);
    return new Parts(machine, forest, tables, completion, invalidation);
  }
}
