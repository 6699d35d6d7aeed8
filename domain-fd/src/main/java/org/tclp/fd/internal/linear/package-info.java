/** Exact reasoning on linear constraints over unbounded integers. */
@NullMarked
package org.tclp.fd.internal.linear;

import org.jspecify.annotations.NullMarked;
