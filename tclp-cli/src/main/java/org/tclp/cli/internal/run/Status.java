package org.tclp.cli.internal.run;

/** How a query ended. */
enum Status {
  COMPLETE,
  /** It gave as many answers as were asked for. */
  LIMIT,
  /** It was stopped by time, memory or Ctrl-C. */
  PARTIAL,
  ERROR
}
