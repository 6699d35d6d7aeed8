package org.tclp.bench.internal;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tclp.api.ConfigurationException;

/** Loads users' jars. */
final class Plugins {
  /** The value of a parameter that is not used. */
  static final String NONE = "none";

  private Plugins() {}

  /** The jars are separated as on a class path. */
  static ClassLoader loader(String jars) {
    List<URL> urls = new ArrayList<>();
    for (String jar : jars.equals(NONE) ? new String[0] : jars.split(File.pathSeparator, -1)) {
      if (!Files.isRegularFile(Path.of(jar))) {
        throw new ConfigurationException("there is no plugin " + jar);
      }
      try {
        urls.add(Path.of(jar).toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new URLClassLoader(urls.toArray(new URL[0]), Plugins.class.getClassLoader());
  }
}
