/** The integer domains {@code gaporder} and {@code difference}. */
@NullMarked
package org.tclp.gaporder;

import org.jspecify.annotations.NullMarked;
