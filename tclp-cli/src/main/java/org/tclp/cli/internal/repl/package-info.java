/** The prompt. */
@NullMarked
package org.tclp.cli.internal.repl;

import org.jspecify.annotations.NullMarked;
