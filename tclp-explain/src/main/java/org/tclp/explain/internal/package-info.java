/** What the tools share. Nothing here is promised to last. */
@NullMarked
package org.tclp.explain.internal;

import org.jspecify.annotations.NullMarked;
