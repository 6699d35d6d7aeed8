/**
 * Subsumption between terms and its index. The module of the {@code herbrand} domain binds them.
 */
@NullMarked
package org.tclp.api.index;

import org.jspecify.annotations.NullMarked;
