package org.tclp.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The three streams. Results go to {@code out}, and all else to {@code err}.
 *
 * @param ownsProcess whether the terminal and the signals are this command's
 */
public record Console(InputStream in, Output out, Output err, boolean ownsProcess) {
  public static Console ofProcess() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true);
  }

  public static Console of(
      InputStream in, OutputStream out, OutputStream err, boolean ownsProcess) {
    Output.Buffer shared = new Output.Buffer();
    return new Console(in, new Output(out, shared), new Output(err, shared), ownsProcess);
  }

  /** Writes a message to {@code err}, on a line of its own. */
  public void note(String message) {
    err.endLine();
    err.println(message);
  }
}
