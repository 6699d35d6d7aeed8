/**
 * Tracing: goals that are compiled into clauses for a step listener, and the branch that they keep.
 */
@NullMarked
package org.tclp.engine.internal.trace;

import org.jspecify.annotations.NullMarked;
