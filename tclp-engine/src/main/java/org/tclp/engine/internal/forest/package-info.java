/**
 * Tabling: the forest of Definition 10, its tables, and their completion. Start at {@code Forest}.
 */
@NullMarked
package org.tclp.engine.internal.forest;

import org.jspecify.annotations.NullMarked;
