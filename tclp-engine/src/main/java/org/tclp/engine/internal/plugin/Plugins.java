package org.tclp.engine.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.engine.Engine;
import org.tclp.engine.spi.Policy;

/** Jars from outside that announce any of tclp's services, or hold Prolog libraries. */
public final class Plugins {
  private static final String SERVICES = "META-INF/services/";

  private Plugins() {}

  /**
   * The class loader in which an engine finds what is shipped and what the jars add. One of them
   * must add something; the others may be what it depends on.
   *
   * @throws ConfigurationException if a jar cannot be read, or an engine cannot load what it adds
   */
  public static ClassLoader classLoader(List<String> jars) {
    ClassLoader shipped = Plugins.class.getClassLoader();
    if (jars.isEmpty()) {
      return shipped;
    }
    URL[] urls = new URL[jars.size()];
    boolean addsSomething = false;
    for (int i = 0; i < urls.length; i++) {
      File jar = new File(jars.get(i));
      if (!jar.isFile()) {
        throw refusal(jars.get(i), jar.exists() ? "it is not a jar" : "no such file");
      }
      try (ZipFile zip = new ZipFile(jar)) {
        addsSomething |= addsSomething(zip);
        urls[i] = jar.toURI().toURL();
      } catch (IOException e) {
        throw refusal(jars.get(i), "it is not a jar that can be read (" + e.getMessage() + ")");
      }
    }
    String all = String.join(", ", jars);
    if (!addsSomething) {
      throw refusal(
          all,
          "it has no domain and no extension, nor anything else for tclp; name your domain's class"
              + " in its file "
              + SERVICES
              + Domain.class.getName()
              + ", or your policy's in "
              + SERVICES
              + Policy.class.getName());
    }
    ClassLoader loader = new URLClassLoader(urls, shipped);
    try {
      Engine.builder().classLoader(loader).build().close();
    } catch (ConfigurationException e) {
      throw refusal(all, String.valueOf(e.getMessage()));
    }
    return loader;
  }

  private static boolean addsSomething(ZipFile zip) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if ((name.startsWith("tclp/library/") && name.endsWith(".pl"))
          || (name.startsWith(SERVICES + "org.tclp.") && namesAClass(zip, entry))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesAClass(ZipFile zip, ZipEntry service) throws IOException {
    return new String(zip.getInputStream(service).readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .anyMatch(line -> !line.isBlank() && !line.strip().startsWith("#"));
  }

  private static ConfigurationException refusal(String jars, String cause) {
    return new ConfigurationException("cannot use the plugin " + jars + ": " + cause);
  }
}
