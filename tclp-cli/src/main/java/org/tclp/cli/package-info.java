/** The entry point of the command line. */
@NullMarked
package org.tclp.cli;

import org.jspecify.annotations.NullMarked;
