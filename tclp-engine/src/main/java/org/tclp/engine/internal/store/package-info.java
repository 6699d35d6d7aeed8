/** Terms under constraints of several domains at once: posting, projection and entailment. */
@NullMarked
package org.tclp.engine.internal.store;

import org.jspecify.annotations.NullMarked;
