/** Finds derivations of {@code false}: exact tabling with accelerated loops, and unrolling. */
@NullMarked
package org.tclp.horn.internal.bugs;

import org.jspecify.annotations.NullMarked;
