package org.tclp.api.domain;

import org.tclp.api.term.Indicator;

/**
 * A predicate that a domain offers beside its constraints, such as a search. {@link Store#call}
 * runs it.
 *
 * @param reflective whether its answers depend on how much is known when it is called, as those of
 *     {@code var/1} do. A table that reaches such a predicate serves equivalent calls only
 */
public record Procedure(Indicator indicator, boolean reflective) {}
