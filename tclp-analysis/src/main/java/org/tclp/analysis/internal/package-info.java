/** Turns a program into a tabled one over an abstract domain, and reads patterns off its tables. */
@NullMarked
package org.tclp.analysis.internal;

import org.jspecify.annotations.NullMarked;
