/** Checks certificates against the file, trusting nothing that the search has done. */
@NullMarked
package org.tclp.horn.internal.check;

import org.jspecify.annotations.NullMarked;
