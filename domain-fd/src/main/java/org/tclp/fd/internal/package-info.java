/** The domain as the engine sees it. */
@NullMarked
package org.tclp.fd.internal;

import org.jspecify.annotations.NullMarked;
