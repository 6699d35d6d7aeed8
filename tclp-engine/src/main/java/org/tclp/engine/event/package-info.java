/** What an engine shows of its work: tables, and a stream of events about them. */
@NullMarked
package org.tclp.engine.event;

import org.jspecify.annotations.NullMarked;
