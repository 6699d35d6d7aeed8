package org.tclp.api;

/** An evaluation ended early. The answers given so far hold, but there may be more. */
public final class StoppedException extends TclpException {
  private static final long serialVersionUID = 1;

  /** What ended the evaluation. */
  public enum Reason {
    TIME,
    MEMORY,
    CANCELLED
  }

  private final Reason reason;

  /** An exception whose message says the reason in words. */
  public StoppedException(Reason reason) {
    super(
        switch (reason) {
          case TIME -> "stopped: out of time";
          case MEMORY -> "stopped: out of memory";
          case CANCELLED -> "stopped: interrupted";
        });
    this.reason = reason;
  }

  /** What ended the evaluation. */
  public Reason reason() {
    return reason;
  }
}
