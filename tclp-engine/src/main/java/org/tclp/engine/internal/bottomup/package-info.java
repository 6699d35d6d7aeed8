/**
 * The least fixpoint of Definition 7, and the alternating fixpoint for negation. It shares no
 * resolution, table, index or entailment with the forest, so each checks the other in those. Both
 * use the same domains, unification, built-ins, {@code store.Projections} and {@code
 * store.Complement}: a fault there would be in both.
 */
@NullMarked
package org.tclp.engine.internal.bottomup;

import org.jspecify.annotations.NullMarked;
