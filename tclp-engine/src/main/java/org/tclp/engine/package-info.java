/** The embedding API. Start at {@link org.tclp.engine.Engine}. */
@NullMarked
package org.tclp.engine;

import org.jspecify.annotations.NullMarked;
