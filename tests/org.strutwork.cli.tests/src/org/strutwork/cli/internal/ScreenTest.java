package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenTest {
  @ParameterizedTest
  @CsvSource({
    // Java 17: a console, a console that is set to UTF-8, and a file
    "sun.stdout.encoding, cp850, true, IBM850",
    "sun.stdout.encoding, cp65001, true, UTF-8",
    "sun.stderr.encoding, cp850, false, UTF-8",
    // Java 19 and later: a console, one with the system's code page, and a file
    "stdout.encoding, cp437, false, IBM437",
    "stdout.encoding, Cp1252, true, windows-1252",
    "stdout.encoding, Cp1252, false, UTF-8"
  })
  void onlyAConsoleGetsAnEncodingOfItsOwn(String key, String value, boolean console, String used) {
    Properties java = new Properties();
    java.setProperty("native.encoding", "Cp1252");
    java.setProperty(key, value);
    assertEquals(used, Screen.charset("stdout", java, () -> console).name());
  }

  @ParameterizedTest
  @CsvSource({
    "IBM850, 2 mm³ × 4 mm² of café at 45°... ?",
    "IBM437, 2 mm3 x 4 mm² of café at 45°... ?",
    "US-ASCII, 2 mm3 x 4 mm2 of cafe at 45 deg... ?"
  })
  void whatACodePageLacksIsSpeltPlainly(String codePage, String shown) {
    Charset charset = Charset.forName(codePage);
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    try (PrintWriter writer = new PrintWriter(new ScreenText(console, charset))) {
      writer.print("2 mm³ × 4 mm² of café at 45°… 格");
    }
    assertEquals(shown, console.toString(charset));
  }
}
