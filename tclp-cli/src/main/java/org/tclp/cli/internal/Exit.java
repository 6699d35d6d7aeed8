package org.tclp.cli.internal;

/** The exit codes. */
public final class Exit {
  public static final int OK = 0;

  /** An error in the program, the query or the data. */
  public static final int ERROR = 1;

  /** Wrong usage or configuration. */
  public static final int USAGE = 2;

  /** Stopped by time, memory or Ctrl-C. */
  public static final int STOPPED = 3;

  private Exit() {}
}
