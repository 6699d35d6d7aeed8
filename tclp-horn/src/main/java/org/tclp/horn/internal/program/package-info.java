/** Writes rules and clauses as tclp programs, and runs those on engines. */
@NullMarked
package org.tclp.horn.internal.program;

import org.jspecify.annotations.NullMarked;
