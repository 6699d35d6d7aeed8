package org.tclp.engine.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.Warning;
import org.tclp.engine.event.Listener;

/**
 * What the application around an engine has given it.
 *
 * @param output takes what the program writes
 * @param libraries has a resource {@code tclp/library/NAME.pl} for each {@code library(NAME)}
 * @param listener null if nobody listens
 */
public record Host(
    Appendable output,
    Consumer<Warning> warnings,
    @Nullable Listener listener,
    ClassLoader libraries) {}
