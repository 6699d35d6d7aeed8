/** What the engine asks of a constraint domain. Start at {@link org.tclp.api.domain.Domain}. */
@NullMarked
package org.tclp.api.domain;

import org.jspecify.annotations.NullMarked;
