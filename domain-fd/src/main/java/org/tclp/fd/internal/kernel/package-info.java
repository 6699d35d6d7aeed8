/** Variables, propagation to a fixpoint, and depth-first search, all on the trail. */
@NullMarked
package org.tclp.fd.internal.kernel;

import org.jspecify.annotations.NullMarked;
