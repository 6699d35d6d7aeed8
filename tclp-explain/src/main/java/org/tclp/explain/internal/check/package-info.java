/** Static checks of a program. */
@NullMarked
package org.tclp.explain.internal.check;

import org.jspecify.annotations.NullMarked;
