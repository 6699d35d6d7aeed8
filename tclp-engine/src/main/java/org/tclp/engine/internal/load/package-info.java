/** Loading: from program text to clauses, declarations and queries. */
@NullMarked
package org.tclp.engine.internal.load;

import org.jspecify.annotations.NullMarked;
