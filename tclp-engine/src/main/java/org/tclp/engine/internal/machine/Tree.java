package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.forest.Generator;
import org.tclp.engine.internal.store.Stores;

/**
 * The tree of the forest that the search is in.
 *
 * @param generator null for the tree of the query
 */
public record Tree(@Nullable Generator generator, Stores stores) {}
