/** One class for each way to narrow variables. */
@NullMarked
package org.tclp.fd.internal.propagator;

import org.jspecify.annotations.NullMarked;
