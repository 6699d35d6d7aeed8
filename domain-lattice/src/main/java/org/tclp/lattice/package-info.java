/** The domain {@code lattice}: membership in the classes of a hierarchy. */
@NullMarked
package org.tclp.lattice;

import org.jspecify.annotations.NullMarked;
