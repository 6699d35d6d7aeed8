package org.tclp.cli.internal;

import java.util.List;
import org.tclp.api.TclpException;

/** What follows {@code tclp} on the command line. */
public interface Command {
  /** The options that it takes, in the order in which its help shows them. */
  List<Option> options();

  /** What the other words stand for, such as {@code FILE}; empty if it takes none. */
  default String operands() {
    return "FILE";
  }

  /** What its help says below the options. */
  default String footer() {
    return "";
  }

  /** Whether it runs each of several programs and sizes. */
  default boolean takesLists() {
    return false;
  }

  /** Gives an {@link Exit} code. A {@link TclpException} that it throws is reported for it. */
  int run(Invocation invocation);
}
