package org.tclp.api.domain;

import org.tclp.api.Place;
import org.tclp.api.term.Struct;

/** A fact of the program, as a stored term. */
public record Fact(Struct term, Place place) {}
