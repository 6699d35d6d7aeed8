/** What the project's own modules share. It may change in any release. */
@NullMarked
package org.tclp.z3.internal.shared;

import org.jspecify.annotations.NullMarked;
