package org.tclp.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A buffered UTF-8 stream that any thread may use, and that the {@link Watch} flushes often. It
 * never throws: what follows a {@link #failure()} is dropped.
 */
public final class Output extends Writer {
  private static final int CAPACITY = 1 << 15;
  private static final String ERASE_LINE = "\r\033[K";

  private final OutputStream stream;
  private final Buffer buffer;
  private volatile @Nullable IOException failure;
  private char last = '\n';

  /** Outputs share one buffer, so that a terminal shows their text in the order of writing. */
  static final class Buffer {
    private final StringBuilder text = new StringBuilder();
    private @Nullable Output owner;

    /** The output that shows a live line now. */
    private @Nullable Output live;

    private boolean inMidLine;
  }

  Output(OutputStream stream, Buffer buffer) {
    this.stream = stream;
    this.buffer = buffer;
  }

  public void print(String text) {
    if (text.isEmpty()) {
      return;
    }
    synchronized (buffer) {
      if (buffer.owner != this || buffer.text.length() >= CAPACITY) {
        flush();
        buffer.owner = this;
      }
      buffer.text.append(text);
      last = text.charAt(text.length() - 1);
    }
  }

  public void println(String line) {
    print(line + "\n");
  }

  /** Shows a line on a terminal until any other text comes. It never breaks into an open line. */
  void showLiveLine(String line) {
    synchronized (buffer) {
      flush();
      if (!buffer.inMidLine) {
        send(ERASE_LINE + line);
        buffer.live = this;
      }
    }
  }

  void eraseLiveLine() {
    synchronized (buffer) {
      if (buffer.live != null) {
        buffer.live.send(ERASE_LINE);
        buffer.live = null;
      }
    }
  }

  /** Ends a line that was left open. */
  public void endLine() {
    synchronized (buffer) {
      print(last == '\n' ? "" : "\n");
    }
  }

  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void write(String text) {
    print(text);
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    print(new String(characters, offset, length));
  }

  @Override
  public void flush() {
    synchronized (buffer) {
      if (buffer.owner != null && !buffer.text.isEmpty()) {
        eraseLiveLine();
        buffer.owner.send(buffer.text.toString());
        buffer.inMidLine = buffer.text.charAt(buffer.text.length() - 1) != '\n';
        buffer.text.setLength(0);
      }
    }
  }

  private void send(String text) {
    try {
      if (failure == null) {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    flush();
  }
}
