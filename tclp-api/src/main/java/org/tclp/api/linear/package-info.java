/** Linear arithmetic as every numeric domain needs it: from terms to linear forms, and back. */
@NullMarked
package org.tclp.api.linear;

import org.jspecify.annotations.NullMarked;
