/** Prolog text: reading it into terms, and writing terms back. */
@NullMarked
package org.tclp.engine.internal.syntax;

import org.jspecify.annotations.NullMarked;
