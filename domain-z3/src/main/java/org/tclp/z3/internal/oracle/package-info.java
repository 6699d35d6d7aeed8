/** The questions that go to Z3. The rest of the domain never sees its bindings. */
@NullMarked
package org.tclp.z3.internal.oracle;

import org.jspecify.annotations.NullMarked;
