/** Reads SMT-LIB into clauses and rules, and puts questions about formulas to Z3. */
@NullMarked
package org.tclp.horn.internal.smt;

import org.jspecify.annotations.NullMarked;
