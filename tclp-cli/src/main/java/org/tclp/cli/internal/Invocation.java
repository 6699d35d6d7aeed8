package org.tclp.cli.internal;

/** All that a command is given. */
public record Invocation(Arguments arguments, Console console, Watch watch) {}
