/** Boolean functions as decision diagrams, and their syntax. */
@NullMarked
package org.tclp.bool.internal;

import org.jspecify.annotations.NullMarked;
