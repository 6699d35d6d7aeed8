/** From a script to a verdict: simplification, the race between searches, and certification. */
@NullMarked
package org.tclp.horn.internal;

import org.jspecify.annotations.NullMarked;
