package org.tclp.engine.internal.bottomup;

import java.util.List;
import java.util.function.BiFunction;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/**
 * What a relation does with the facts that are derived for it.
 *
 * @param discards whether a fact is dropped if a stored one covers it, and not only if equivalent
 * @param removes whether a stored fact is dropped if a new one covers it
 * @param projection for the predicates that are declared tabled
 */
public record Policy(
    boolean discards, boolean removes, BiFunction<Stores, Skeleton, List<Tuple>> projection) {}
