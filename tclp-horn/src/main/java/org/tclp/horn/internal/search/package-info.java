/** What the searches for models and for derivations have in common. */
@NullMarked
package org.tclp.horn.internal.search;

import org.jspecify.annotations.NullMarked;
