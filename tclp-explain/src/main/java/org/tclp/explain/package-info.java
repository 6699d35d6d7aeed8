/** Tools that say what an engine did, or would do: forests, proofs, diagnoses and static checks. */
@NullMarked
package org.tclp.explain;

import org.jspecify.annotations.NullMarked;
