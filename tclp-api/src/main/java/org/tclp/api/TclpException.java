package org.tclp.api;

/** A failure to explain to the user. Its message needs no stack trace. */
public abstract class TclpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TclpException(String message) {
    super(message, null, true, false);
  }
}
