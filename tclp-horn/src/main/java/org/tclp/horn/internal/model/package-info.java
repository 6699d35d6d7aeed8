/** Interpretations of the predicates, and their definitions in SMT-LIB. */
@NullMarked
package org.tclp.horn.internal.model;

import org.jspecify.annotations.NullMarked;
