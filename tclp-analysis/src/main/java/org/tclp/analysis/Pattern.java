package org.tclp.analysis;

import java.util.List;
import java.util.Optional;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/**
 * One way in which a predicate is called, and what holds when such a call succeeds. Constraints are
 * goals in which {@link Slot} {@code i} is the {@link Property} of argument {@code i}. They hold of
 * the arguments and of all their instances. That no length or size is negative is left unsaid.
 *
 * @param success empty if such a call never succeeds
 */
public record Pattern(List<Term> call, Optional<List<Term>> success) {}
