package org.tclp.engine.internal.session;

import org.jspecify.annotations.Nullable;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.StepListener;
import org.tclp.engine.internal.program.Warnings;

/**
 * What the application around an engine has given it.
 *
 * @param output takes what the program writes
 * @param libraries has a resource {@code tclp/library/NAME.pl} for each {@code library(NAME)}
 * @param listener null if nobody listens
 * @param steps null if nobody asks for steps
 */
public record Host(
    Appendable output,
    Warnings warnings,
    @Nullable Listener listener,
    @Nullable StepListener steps,
    ClassLoader libraries) {}
