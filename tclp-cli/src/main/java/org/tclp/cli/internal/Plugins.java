package org.tclp.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.engine.Engine;

/** Jars from outside that hold domains or extensions. */
public final class Plugins {
  public static final Option PLUGIN =
      Option.repeated("plugin", "JAR", "Load the domains and extensions in a jar.");

  private static final String SERVICES = "META-INF/services/";

  private Plugins() {}

  /** The class loader in which an engine finds the shipped domains and those of the plugins. */
  public static ClassLoader classLoader(Arguments arguments) {
    ClassLoader shipped = Plugins.class.getClassLoader();
    List<String> jars = arguments.all(PLUGIN);
    if (jars.isEmpty()) {
      return shipped;
    }
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = inspect(Arguments.path(jars.get(i)));
    }
    ClassLoader loader = new URLClassLoader(urls, shipped);
    try {
      Engine.builder().classLoader(loader).build().close();
    } catch (ConfigurationException e) {
      throw refusal(String.join(", ", jars), String.valueOf(e.getMessage()));
    }
    return loader;
  }

  private static URL inspect(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw refusal(jar, Files.exists(jar) ? "it is not a jar" : "no such file");
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (!announces(zip, Domain.class) && !announces(zip, Extension.class)) {
        throw refusal(
            jar,
            "it has no domain and no extension; name your domain's class in its file "
                + SERVICES
                + Domain.class.getName());
      }
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw refusal(jar, "it is not a jar that can be read (" + e.getMessage() + ")");
    }
  }

  private static boolean announces(ZipFile zip, Class<?> service) throws IOException {
    ZipEntry entry = zip.getEntry(SERVICES + service.getName());
    return entry != null
        && new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .anyMatch(line -> !line.isBlank() && !line.strip().startsWith("#"));
  }

  private static ConfigurationException refusal(Object jar, String cause) {
    return new ConfigurationException("cannot use the plugin " + jar + ": " + cause);
  }
}
