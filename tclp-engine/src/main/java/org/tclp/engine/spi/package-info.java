/**
 * The decisions of tabling that a researcher can replace. A policy decides, and the engine stores.
 * Start at {@link org.tclp.engine.spi.Policy}.
 */
@NullMarked
package org.tclp.engine.spi;

import org.jspecify.annotations.NullMarked;
