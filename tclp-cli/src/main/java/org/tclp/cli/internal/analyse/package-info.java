/** The command that runs the abstract interpreter. */
@NullMarked
package org.tclp.cli.internal.analyse;

import org.jspecify.annotations.NullMarked;
