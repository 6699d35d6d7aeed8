package org.tclp.engine.internal.builtin;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Text;

/** A stream that is written to. It knows its column, for {@code format/2}. */
final class Output {
  private final Appendable sink;
  private final boolean ownsSink;
  private int column;

  /**
   * A sink that is owned is flushed at each write, so a program that never closes it loses nothing.
   */
  Output(Appendable sink, boolean ownsSink) {
    this.sink = sink;
    this.ownsSink = ownsSink;
  }

  int column() {
    return column;
  }

  void write(String text) {
    try {
      sink.append(text);
    } catch (IOException e) {
      throw failure(e);
    }
    if (ownsSink) {
      flush();
    }
    int newline = text.lastIndexOf('\n');
    column = (newline < 0 ? column : 0) + text.codePointCount(newline + 1, text.length());
  }

  void flush() {
    try {
      if (sink instanceof Flushable flushable) {
        flushable.flush();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void close() {
    try {
      if (ownsSink && sink instanceof Closeable closeable) {
        closeable.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  static ProgramException failure(IOException cause) {
    return ProgramException.error(
        Struct.of("io_error", Atom.of("stream"), new Text(String.valueOf(cause.getMessage()))),
        "input or output failed: " + cause.getMessage());
  }
}
