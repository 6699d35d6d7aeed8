/** Solves constrained Horn clauses in SMT-LIB. Start at {@link org.tclp.horn.HornProblem}. */
@NullMarked
package org.tclp.horn;

import org.jspecify.annotations.NullMarked;
