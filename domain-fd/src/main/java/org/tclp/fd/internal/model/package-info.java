/** Turns goals into propagators. */
@NullMarked
package org.tclp.fd.internal.model;

import org.jspecify.annotations.NullMarked;
