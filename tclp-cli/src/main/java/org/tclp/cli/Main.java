package org.tclp.cli;

import com.google.inject.Guice;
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

  static void prepare() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // That is the default, but to find it out the JDK would read its security settings.
    System.setProperty("jdk.security.filePermCompat", "false");
    System.setProperty("picocli.disable.closures", "true");
    GuiceWarmUp.begin();
  }

  static int run(String[] words, Console console) {
    Watch watch = new Watch(console);
    return watch.supervise(() -> Commands.dispatch(words, console, watch));
  }

  /** Loads Guice on another core while the options and the program are read. */
  private static final class GuiceWarmUp extends Thread {
    static void begin() {
      Thread thread = new GuiceWarmUp();
      thread.setDaemon(true);
      thread.start();
    }

    @Override
    public void run() {
      Guice.createInjector();
    }
  }
}
