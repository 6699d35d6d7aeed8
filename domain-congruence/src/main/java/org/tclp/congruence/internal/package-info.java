/** Grids, and the echelon form that decides them. */
@NullMarked
package org.tclp.congruence.internal;

import org.jspecify.annotations.NullMarked;
