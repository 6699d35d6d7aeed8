/** Matching, the index of term shapes, and the store of disequations. */
@NullMarked
package org.tclp.herbrand.internal;

import org.jspecify.annotations.NullMarked;
