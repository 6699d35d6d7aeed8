/** Immutable arithmetic formulas, and their terms. Nothing here needs Z3. */
@NullMarked
package org.tclp.z3.internal.formula;

import org.jspecify.annotations.NullMarked;
