package org.tclp.cli.internal.run;

import java.io.Writer;
import org.tclp.cli.internal.Output;

/** Passes on what a program writes, and remembers whether it wrote anything. */
final class ProgramOutput extends Writer {
  private final Output target;
  private boolean used;

  ProgramOutput(Output target) {
    this.target = target;
  }

  boolean isUsed() {
    return used;
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    used = true;
    target.write(characters, offset, length);
  }

  @Override
  public void flush() {
    target.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
