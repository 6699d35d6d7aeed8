package org.tclp.explain.internal.forest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Puts a forest, its scripts and d3 into one page. */
public final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

  private Page() {}

  /** In the template, {@code {{name}}} stands for a resource, for d3 or for the data. */
  public static String of(Picture picture) throws IOException {
    String[] pieces = read("page.html").split("\\{\\{|}}", -1);
    for (int i = 1; i < pieces.length; i += 2) {
      pieces[i] =
          pieces[i].equals("data")
              ? picture.toJson(false)
              : read(pieces[i].equals("d3") ? D3 : pieces[i]);
    }
    return String.join("", pieces);
  }

  private static String read(String resource) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException(resource + " is not on the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
