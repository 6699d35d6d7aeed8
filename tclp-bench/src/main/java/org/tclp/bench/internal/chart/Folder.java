package org.tclp.bench.internal.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Where results go. */
public final class Folder {
  private Folder() {}

  /** Replaces a file at once, so that a run that is killed leaves none half written. */
  public static void write(Path folder, String name, String text) throws IOException {
    Path draft = Files.writeString(Files.createDirectories(folder).resolve(name + ".part"), text);
    Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
