/** The policies that come with the engine. They use nothing that an outside one cannot. */
@NullMarked
package org.tclp.engine.internal.policy;

import org.jspecify.annotations.NullMarked;
