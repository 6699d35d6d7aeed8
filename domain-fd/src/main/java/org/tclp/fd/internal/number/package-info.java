/** Integers of any size, sets of them, and the functions on them. */
@NullMarked
package org.tclp.fd.internal.number;

import org.jspecify.annotations.NullMarked;
