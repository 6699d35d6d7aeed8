package org.tclp.engine.internal.builtin;

import java.util.function.Supplier;
import org.tclp.engine.internal.forest.Upkeep;
import org.tclp.engine.internal.program.ClauseCompiler;
import org.tclp.engine.internal.program.Warnings;

/**
 * What some built-ins need beyond the search that calls them.
 *
 * @param output takes what the program writes
 */
public record Surroundings(
    ClauseCompiler compiler,
    DomainFacts facts,
    Supplier<Upkeep> tables,
    Appendable output,
    Warnings warnings) {}
