/** The commands that explain a program: forest, why and check. */
@NullMarked
package org.tclp.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
