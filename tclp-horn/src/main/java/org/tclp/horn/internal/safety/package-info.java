/**
 * Proves safety: tabling with widened answers, forwards from the facts and backwards from the
 * queries.
 */
@NullMarked
package org.tclp.horn.internal.safety;

import org.jspecify.annotations.NullMarked;
