/** The benchmarks, and the commands that run them and draw their results. */
@NullMarked
package org.tclp.bench.internal;

import org.jspecify.annotations.NullMarked;
