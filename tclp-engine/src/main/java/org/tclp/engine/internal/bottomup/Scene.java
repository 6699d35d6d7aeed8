package org.tclp.engine.internal.bottomup;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.store.Domains;

/**
 * What an evaluation works in.
 *
 * @param listener null if nobody listens
 */
public record Scene(
    Database database,
    Domains domains,
    Choices choices,
    Cancellation cancellation,
    @Nullable Listener listener) {}
