/**
 * The least fixpoint of Definition 7. It shares nothing with the forest or the machine, so that
 * each checks the other.
 */
@NullMarked
package org.tclp.engine.internal.bottomup;

import org.jspecify.annotations.NullMarked;
