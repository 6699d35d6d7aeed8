/** The command {@code horn}. */
@NullMarked
package org.tclp.cli.internal.horn;

import org.jspecify.annotations.NullMarked;
