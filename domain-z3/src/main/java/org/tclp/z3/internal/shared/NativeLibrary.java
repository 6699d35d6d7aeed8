package org.tclp.z3.internal.shared;

import com.microsoft.z3.Context;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;

/** Z3's library, which the first context unpacks into temporary files and loads. */
final class NativeLibrary {
  private static boolean guarded;

  private NativeLibrary() {}

  /**
   * A new context.
   *
   * @throws ConfigurationException if the library cannot be loaded
   */
  static synchronized Context newContext() {
    guardExit();
    try {
      return new Context();
    } catch (LinkageError e) {
      throw new ConfigurationException(
          "Z3's native library cannot be loaded: "
              + (e.getCause() == null ? e : e.getCause())
              + "\nit is unpacked into "
              + System.getProperty("java.io.tmpdir")
              + " (java.io.tmpdir), which must be writable and allow programs to run");
    }
  }

  /** An exit in the middle of the unpacking would leave files behind, so it waits for the end. */
  private static void guardExit() {
    if (!guarded) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(NativeLibrary::awaitLoading));
      } catch (IllegalStateException exiting) {
        throw new StoppedException(StoppedException.Reason.CANCELLED);
      }
      guarded = true;
    }
  }

  private static synchronized void awaitLoading() {
    // Taking the lock is all.
  }
}
