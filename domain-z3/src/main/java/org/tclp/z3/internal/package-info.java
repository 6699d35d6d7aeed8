/** Stores, projection and widening over formulas. */
@NullMarked
package org.tclp.z3.internal;

import org.jspecify.annotations.NullMarked;
