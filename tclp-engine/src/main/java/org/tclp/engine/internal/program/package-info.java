/** The program: predicates, their clauses, and what can be told of them without running them. */
@NullMarked
package org.tclp.engine.internal.program;

import org.jspecify.annotations.NullMarked;
