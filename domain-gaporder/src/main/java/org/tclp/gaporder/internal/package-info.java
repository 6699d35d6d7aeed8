/** The bound matrix, live and stored, on which both integer domains sit. */
@NullMarked
package org.tclp.gaporder.internal;

import org.jspecify.annotations.NullMarked;
