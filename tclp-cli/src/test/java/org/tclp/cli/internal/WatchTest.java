package org.tclp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console = Console.of(InputStream.nullInputStream(), out, err, false);
  private final Watch watch = new Watch(console);

  @Test
  void givesUpOnACommandThatDoesNotReact() {
    Semaphore release = new Semaphore(0);
    watch.arm(Duration.ofMillis(1));
    watch.onGivingUp(reason -> console.out().println("flushed before: " + out));
    int exit =
        watch.supervise(
            () -> {
              console.out().print("slow answer");
              release.acquireUninterruptibly();
              return Exit.OK;
            });
    release.release();
    assertThat(exit).isEqualTo(Exit.STOPPED);
    assertThat(out.toString()).contains("flushed before: slow answer");
    assertThat(err.toString()).contains("out of time");
  }

  @Test
  void anInternalFaultHasNoStackTrace() {
    assertThat(watch.supervise(() -> Integer.parseInt("x"))).isEqualTo(Exit.ERROR);
    assertThat(err.toString()).contains("internal error").hasLineCount(2);
  }
}
