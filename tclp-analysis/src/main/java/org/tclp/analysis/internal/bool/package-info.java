/** Boolean functions as decision diagrams, and their syntax. */
@NullMarked
package org.tclp.analysis.internal.bool;

import org.jspecify.annotations.NullMarked;
