/** Generalises calls and answers that keep growing, so that a forest is finite. */
@NullMarked
package org.tclp.engine.internal.widening;

import org.jspecify.annotations.NullMarked;
