package org.tclp.cli;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.name.Names;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Watch;

/** The {@code tclp} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the process with its exit code. */
  public static void main(String[] words) {
    prepare();
    System.exit(run(words, Console.ofProcess()));
  }

  @SuppressWarnings("CheckReturnValue") // The key is made only for the classes that it loads.
  static void prepare() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // These are the defaults, but to find them out the JDK would read its security settings.
    System.setProperty("jdk.includeInExceptions", "");
    System.setProperty("jdk.io.permissionsUseCanonicalPath", "false");
    System.setProperty("picocli.disable.closures", "true");
    // Guice loads its logging and reads its annotations while the options and the program are read.
    inBackground(() -> Guice.createInjector());
    inBackground(() -> Key.get(Object.class, Names.named("")));
  }

  static int run(String[] words, Console console) {
    Watch watch = new Watch(console);
    return watch.supervise(() -> Commands.dispatch(words, console, watch));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }
}
