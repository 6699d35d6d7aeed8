package org.tclp.engine.internal.program;

/** What runs a clause's body or a built-in. Only the machine looks inside. */
public interface Code {}
