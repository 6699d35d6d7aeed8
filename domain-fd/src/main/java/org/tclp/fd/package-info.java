/** Finite domains, with the language of clpfd. */
@NullMarked
package org.tclp.fd;

import org.jspecify.annotations.NullMarked;
