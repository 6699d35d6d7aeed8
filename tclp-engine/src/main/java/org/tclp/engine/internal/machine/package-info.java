/**
 * Resolution (Definition 9): the compiler, the goals that it makes, and the loop that runs them.
 */
@NullMarked
package org.tclp.engine.internal.machine;

import org.jspecify.annotations.NullMarked;
