/** The evaluation of arithmetic, as is/2 does it. */
@NullMarked
package org.tclp.engine.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
