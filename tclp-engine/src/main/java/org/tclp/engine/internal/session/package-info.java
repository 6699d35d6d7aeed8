/** The top of the engine: its configuration, and the wiring of its parts. */
@NullMarked
package org.tclp.engine.internal.session;

import org.jspecify.annotations.NullMarked;
