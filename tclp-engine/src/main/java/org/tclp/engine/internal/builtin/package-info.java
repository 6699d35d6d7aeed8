/** The built-in predicates, one class for each family. */
@NullMarked
package org.tclp.engine.internal.builtin;

import org.jspecify.annotations.NullMarked;
