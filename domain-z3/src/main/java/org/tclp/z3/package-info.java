/** The domains {@code z3-int} and {@code z3-real}. */
@NullMarked
package org.tclp.z3;

import org.jspecify.annotations.NullMarked;
