package org.strutwork.core.internal.io;

import java.nio.file.Path;

/** Where results are kept from run to run. Anything there may be deleted at any time. */
public final class UserCache {
  private UserCache() {}

  /**
   * The folder for one kind of result. It is relative for a user with no home, and then not to be
   * used.
   */
  public static Path folder(String kind) {
    String named =
        System.getenv(
            System.getProperty("os.name", "").startsWith("Windows")
                ? "LOCALAPPDATA"
                : "XDG_CACHE_HOME");
    Path caches =
        named == null || named.isEmpty()
            ? Path.of(System.getProperty("user.home", ""), ".cache")
            : Path.of(named);
    return caches.resolve("strutwork").resolve(kind);
  }
}
