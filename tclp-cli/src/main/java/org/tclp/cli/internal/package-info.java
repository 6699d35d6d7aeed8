/** What all commands share: options, streams, the engine's set-up, limits and error reports. */
@NullMarked
package org.tclp.cli.internal;

import org.jspecify.annotations.NullMarked;
