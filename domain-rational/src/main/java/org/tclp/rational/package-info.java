/** Exact linear arithmetic over the rationals: the domain {@code rational}. */
@NullMarked
package org.tclp.rational;

import org.jspecify.annotations.NullMarked;
