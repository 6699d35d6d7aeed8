package org.tclp.engine.internal.forest;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.spi.Policy;

/**
 * What all the tables of an engine have in common.
 *
 * @param strategy the engine's settings, which a declaration may beat
 * @param policies gives the policy of a kind and a name
 * @param listener null if nobody listens
 * @param tracer null if nobody asks for steps
 */
public record Setup(
    Database database,
    Domains domains,
    Entailment entailment,
    Strategy strategy,
    BiFunction<Kind, String, Policy> policies,
    @Nullable Listener listener,
    @Nullable Tracing tracer) {}
