/** The predicates of clpfd that are not constraints. */
@NullMarked
package org.tclp.fd.internal.library;

import org.jspecify.annotations.NullMarked;
