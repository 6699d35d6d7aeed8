/** The {@code compare} command: one query under several settings. */
@NullMarked
package org.tclp.cli.internal.compare;

import org.jspecify.annotations.NullMarked;
