/** Seeded programs, each with its number of answers as a direct algorithm finds it. */
@NullMarked
package org.tclp.bench.internal.workload;

import org.jspecify.annotations.NullMarked;
