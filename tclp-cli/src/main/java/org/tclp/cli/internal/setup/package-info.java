/** The domains on offer, and how the flags and the config file make an engine of them. */
@NullMarked
package org.tclp.cli.internal.setup;

import org.jspecify.annotations.NullMarked;
