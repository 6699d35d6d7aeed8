package org.tclp.engine;

import org.tclp.api.Place;

/** Something in a program that is allowed but may not do what was meant. */
public record Warning(Place place, String message) {}
