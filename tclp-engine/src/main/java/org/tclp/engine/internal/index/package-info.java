/** Hash indexes, made on demand, that find the clauses or answers that may unify with a call. */
@NullMarked
package org.tclp.engine.internal.index;

import org.jspecify.annotations.NullMarked;
