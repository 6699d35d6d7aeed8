/** Opens users' jars, for the command line and the benchmarks. Nothing in the engine uses it. */
@NullMarked
package org.tclp.engine.internal.plugin;

import org.jspecify.annotations.NullMarked;
