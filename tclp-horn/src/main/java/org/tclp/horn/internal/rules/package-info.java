/** Horn clauses as rules over conjunctions of linear constraints, and their simplification. */
@NullMarked
package org.tclp.horn.internal.rules;

import org.jspecify.annotations.NullMarked;
