/** How answers are stored and found again. It knows no generator. */
@NullMarked
package org.tclp.engine.internal.table;

import org.jspecify.annotations.NullMarked;
