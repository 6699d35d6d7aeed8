/** What every part of tclp shares: places in a text, errors and cancellation. */
@NullMarked
package org.tclp.api;

import org.jspecify.annotations.NullMarked;
