package org.strutwork.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.Set;

/** The only two ways for a test to skip, so that a green CI run means that everything ran. */
public final class Prerequisites {
  private Prerequisites() {}

  /**
   * For what could be installed: a program, a library, a display or an OpenCL device. Without it
   * the test skips, but in CI it fails.
   */
  public static void require(boolean present, String lack) {
    if (!present) {
      missing(lack, System.getenv());
    }
  }

  /**
   * For what no package can supply, such as another system or reference data. It skips in CI too.
   */
  public static void skipUnless(boolean applies, String reason) {
    assumeTrue(applies, reason);
  }

  static void missing(String lack, Map<String, String> environment) {
    if (Set.of("", "false", "0").contains(environment.getOrDefault("CI", ""))) {
      abort(lack);
    }
    fail(lack + ". CI must run every test: see releng/debian-packages.txt.");
  }
}
