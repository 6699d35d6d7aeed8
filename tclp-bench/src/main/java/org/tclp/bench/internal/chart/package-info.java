/** Draws JMH's results as SVG. */
@NullMarked
package org.tclp.bench.internal.chart;

import org.jspecify.annotations.NullMarked;
