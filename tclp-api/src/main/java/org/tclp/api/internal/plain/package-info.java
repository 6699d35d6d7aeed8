/** Runs a {@link org.tclp.api.domain.PlainDomain} as a solver with stores. */
@NullMarked
package org.tclp.api.internal.plain;

import org.jspecify.annotations.NullMarked;
