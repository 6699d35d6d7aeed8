/** The questions that go to Z3. No other package touches its bindings. */
@NullMarked
package org.tclp.z3.internal.oracle;

import org.jspecify.annotations.NullMarked;
