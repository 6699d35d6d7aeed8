/** The {@code run} command and its output formats. */
@NullMarked
package org.tclp.cli.internal.run;

import org.jspecify.annotations.NullMarked;
