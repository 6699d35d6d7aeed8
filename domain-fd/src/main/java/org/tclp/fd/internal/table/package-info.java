/** What tables need: decision, projection and entailment. */
@NullMarked
package org.tclp.fd.internal.table;

import org.jspecify.annotations.NullMarked;
