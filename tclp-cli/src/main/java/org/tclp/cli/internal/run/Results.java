package org.tclp.cli.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tclp.api.StoppedException;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** Keeps the output well formed however a run ends, even when the watch's thread ends it. */
final class Results {
  private final Format format;
  private final boolean countsOnly;
  private final OptionalInt decimals;
  private final AtomicLong count = new AtomicLong();
  private @Nullable Query running;
  private boolean closed;

  private interface Writing {
    void run() throws IOException;
  }

  Results(Format format, boolean countsOnly, OptionalInt decimals) {
    this.decimals = decimals;
    this.format = format;
    this.countsOnly = countsOnly;
  }

  synchronized void begin(Query query, List<String> caveats) {
    count.set(0);
    running = query;
    write(() -> format.begin(query, caveats));
  }

  boolean countsOnly() {
    return countsOnly;
  }

  /** Counts answers that are not printed. Only the query's thread does, so it needs no lock. */
  void count(long answers) {
    count.setRelease(count.getPlain() + answers);
  }

  void add(Answer answer) {
    if (countsOnly) {
      count(1);
      return;
    }
    // Printing may ask a solver, which must not keep the watch waiting for the lock.
    Answer.Rounded text =
        decimals.isPresent()
            ? answer.round(decimals.getAsInt())
            : new Answer.Rounded(answer.print(), true);
    synchronized (this) {
      write(() -> format.answer(answer, text.printed(), !text.isExact()));
      count.incrementAndGet();
    }
  }

  synchronized void end(Status status, @Nullable Throwable failure) {
    long undefined = running == null ? 0 : Math.min(running.undefinedCount(), count.get());
    running = null;
    write(() -> format.end(count.get(), undefined, status, failure));
  }

  synchronized void close(@Nullable Throwable failure) {
    boolean stopped = failure instanceof StoppedException || failure instanceof OutOfMemoryError;
    Status status = failure == null ? Status.COMPLETE : stopped ? Status.PARTIAL : Status.ERROR;
    Throwable unreported = running != null ? null : failure;
    if (running != null) {
      end(status, failure);
    }
    write(() -> format.close(status, unreported));
    closed = true;
  }

  private void write(Writing writing) {
    try {
      if (!closed) {
        writing.run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
