/** The domain of Boolean formulas. */
@NullMarked
package org.tclp.bool;

import org.jspecify.annotations.NullMarked;
