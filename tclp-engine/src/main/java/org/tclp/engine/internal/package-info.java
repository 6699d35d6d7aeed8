/** The parts of an engine, and how they are put together. Nothing here is promised to last. */
@NullMarked
package org.tclp.engine.internal;

import org.jspecify.annotations.NullMarked;
