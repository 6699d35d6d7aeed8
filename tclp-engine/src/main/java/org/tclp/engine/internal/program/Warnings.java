package org.tclp.engine.internal.program;

import org.tclp.api.Place;

/** Takes what is allowed in a program but may not do what was meant. */
@FunctionalInterface
public interface Warnings {
  void warn(Place place, String message);
}
