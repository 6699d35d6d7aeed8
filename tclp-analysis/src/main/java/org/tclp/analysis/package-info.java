/** An abstract interpreter for Prolog programs, and the Boolean domain that it uses. */
@NullMarked
package org.tclp.analysis;

import org.jspecify.annotations.NullMarked;
