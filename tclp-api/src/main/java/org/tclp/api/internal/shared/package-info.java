/** What the project's own modules share. It may change in any release. */
@NullMarked
package org.tclp.api.internal.shared;

import org.jspecify.annotations.NullMarked;
