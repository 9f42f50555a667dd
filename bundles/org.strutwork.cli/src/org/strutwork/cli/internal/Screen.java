package org.strutwork.cli.internal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Tells a terminal from a file or a pipe, and writes to each in its encoding. */
final class Screen {
  private Screen() {}

  /**
   * Standard output or error. Files and pipes get UTF-8 on every system, and a console gets its own
   * encoding, which on Windows is rarely that.
   *
   * @param name "stdout" or "stderr"
   */
  @SuppressWarnings("resource") // The standard streams stay open for the life of the process.
  static PrintWriter writer(FileDescriptor descriptor, String name) {
    FileOutputStream stream = new FileOutputStream(descriptor);
    Charset charset = charset(name, System.getProperties(), Screen::hasConsole);
    return charset.equals(StandardCharsets.UTF_8)
        ? new PrintWriter(stream, false, charset)
        : new PrintWriter(new ScreenText(stream, charset));
  }

  /**
   * Up to version 18, Java names a stream's encoding only if it is a console. Later ones always do,
   * and give the system's own for any other stream.
   */
  static Charset charset(String stream, Properties java, BooleanSupplier hasConsole) {
    String name = java.getProperty("sun.".concat(stream).concat(".encoding"));
    if (name == null) {
      name = java.getProperty(stream.concat(".encoding"), "UTF-8");
      if (name.equals("UTF-8")
          || name.equals(java.getProperty("native.encoding")) && !hasConsole.getAsBoolean()) {
        return StandardCharsets.UTF_8;
      }
    }
    try {
      Charset charset = Charset.forName(name);
      return charset.canEncode() ? charset : StandardCharsets.US_ASCII;
    } catch (IllegalArgumentException unknown) {
      return name.endsWith("65001") ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
    }
  }

  static boolean showsStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** Java 22 to 24 have a console even when redirected, and a method that says so. */
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
