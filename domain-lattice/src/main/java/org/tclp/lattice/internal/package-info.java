/** The hierarchy, its index, and the solver and store on top of them. */
@NullMarked
package org.tclp.lattice.internal;

import org.jspecify.annotations.NullMarked;
