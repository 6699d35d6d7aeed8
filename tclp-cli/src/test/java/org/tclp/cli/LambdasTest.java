package org.tclp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.term.Term;
import org.tclp.engine.Engine;

class LambdasTest {
  @Test
  void expandedLambdasComputeWhatTheJvmsDo() throws Exception {
    Map<String, byte[]> files = classesBeside(Shapes.class);
    String host = LambdasTest.class.getName().replace('.', '/');
    files.keySet().removeIf(file -> !file.startsWith(host));
    Lambdas.expand(files, List.of(host + "$"));
    Class<?> expanded = new Loader(files).loadClass(Shapes.class.getName());

    assertThat(((Supplier<?>) expanded.getConstructor().newInstance()).get())
        .isEqualTo(new Shapes().get());
    assertThat(files).containsKeys(host + "$Shapes$$Lambda9.class", host + "$Named$$Lambda0.class");
  }

  /** The boot loader verifies nothing, so a wrong class would crash the JVM that has the bundle. */
  @ParameterizedTest
  @ValueSource(classes = {Term.class, Engine.class, Main.class, Guice.class})
  void expandedJarsPassTheVerifier(Class<?> member) throws Exception {
    Map<String, byte[]> files = classesBeside(member);
    Lambdas.expand(files, List.of(""));
    Loader loader = new Loader(files);
    List<String> linked = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (new String(file.getValue(), ISO_8859_1).contains("$$Lambda")) {
        Class<?> type = loader.loadClass(file.getKey().replace(".class", "").replace('/', '.'));
        // Asking for its methods links a class, and does not initialise it.
        type.getDeclaredMethods();
        assertThat(type.getNestHost().getNestMembers()).contains(type);
        linked.add(type.getName());
      }
    }
    assertThat(linked).hasSizeGreaterThan(10);
  }

  private static Map<String, byte[]> classesBeside(Class<?> member) throws Exception {
    Path source = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      return classesUnder(source);
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return classesUnder(jar.getPath("/"));
    }
  }

  private static Map<String, byte[]> classesUnder(Path root) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(each -> each.toString().endsWith(".class")).toList()) {
        files.put(root.relativize(path).toString(), Files.readAllBytes(path));
      }
    }
    return files;
  }

  /** Prefers its own files to the class path. */
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> files;

    Loader(Map<String, byte[]> files) {
      super(LambdasTest.class.getClassLoader());
      this.files = files;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = files.get(name.replace('.', '/') + ".class");
      if (code == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : defineClass(name, code, 0, code.length);
    }
  }

  interface Named {
    String name();

    default Supplier<String> loud() {
      return () -> name() + "!";
    }
  }

  /** Each way to capture, to call and to convert. */
  public static final class Shapes implements Supplier<List<Object>> {
    private final List<Object> results = new ArrayList<>();

    @Override
    public List<Object> get() {
      capture(1L << 40, 0.5, "text");
      refer();
      convert();
      return results;
    }

    private void capture(long wide, double real, String text) {
      LongBinaryOperator all = (a, b) -> (long) (a * wide + b * real) + text.length();
      Supplier<Supplier<String>> nested = () -> () -> text + results.size();
      Named nothing = () -> "name";
      results.addAll(List.of(all.applyAsLong(3, 8), nested.get().get(), nothing.loud().get()));
    }

    private void refer() {
      Function<String, String> bound = this::twice;
      BiFunction<Shapes, String, String> unbound = Shapes::twice;
      ToIntFunction<List<?>> ofInterface = List::size;
      Function<String, StringBuilder> constructor = StringBuilder::new;
      IntFunction<String[]> array = String[]::new;
      Consumer<Object> droppingItsResult = results::add;
      droppingItsResult.accept(bound.apply("a") + unbound.apply(this, "b"));
      results.add(constructor.apply("c").append(ofInterface.applyAsInt(results)).toString());
      results.add(array.apply(3).length);
    }

    /** These are left to the JVM. */
    private void convert() {
      Function<String, Integer> boxing = String::length;
      IntFunction<String> widening = Long::toBinaryString;
      Supplier<String> serializable = (Supplier<String> & Serializable) () -> "kept";
      results.addAll(
          List.of(boxing.apply("four"), widening.apply(-1), serializable instanceof Serializable));
    }

    private String twice(String text) {
      return text + text;
    }
  }
}
