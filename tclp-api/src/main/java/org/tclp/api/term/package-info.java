/** Finite trees, their unification, and the trail that undoes it. */
@NullMarked
package org.tclp.api.term;

import org.jspecify.annotations.NullMarked;
