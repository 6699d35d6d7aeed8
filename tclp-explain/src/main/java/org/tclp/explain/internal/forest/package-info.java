/** Recording a forest, and writing it. */
@NullMarked
package org.tclp.explain.internal.forest;

import org.jspecify.annotations.NullMarked;
