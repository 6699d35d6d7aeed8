/** The domain {@code congruence}: linear congruences and equations over the integers. */
@NullMarked
package org.tclp.congruence;

import org.jspecify.annotations.NullMarked;
