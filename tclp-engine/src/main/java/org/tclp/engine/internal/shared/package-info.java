/** What the command line needs of the engine, and users do not. */
@NullMarked
package org.tclp.engine.internal.shared;

import org.jspecify.annotations.NullMarked;
