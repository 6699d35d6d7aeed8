package org.tclp.engine.internal.builtin;

import org.tclp.engine.internal.program.ClauseCompiler;
import org.tclp.engine.internal.program.Warnings;

/**
 * What some built-ins need beyond the search that calls them.
 *
 * @param output takes what the program writes
 */
public record Surroundings(
    ClauseCompiler compiler, DomainFacts facts, Appendable output, Warnings warnings) {}
