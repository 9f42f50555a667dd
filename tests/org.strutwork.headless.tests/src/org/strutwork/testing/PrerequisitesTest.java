package org.strutwork.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class PrerequisitesTest {
  private static final Pattern OTHER_WAYS =
      Pattern.compile("\\bAssumptions\\b|TestAbortedException|@Disabled\\b|@(En|Dis)abledIf");

  @Test
  void aMissingProgramSkipsATestButFailsItInCi() {
    assertThrows(TestAbortedException.class, () -> Prerequisites.missing("No ccx", Map.of()));
    assertThrows(
        TestAbortedException.class, () -> Prerequisites.missing("No ccx", Map.of("CI", "false")));
    assertThrows(
        AssertionFailedError.class, () -> Prerequisites.missing("No ccx", Map.of("CI", "true")));
  }

  @Test
  void noTestSkipsInAnotherWay() throws IOException {
    List<String> others = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Project.file("tests"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        String name = file.getFileName().toString();
        if (!name.startsWith("Prerequisites")
            && OTHER_WAYS.matcher(Files.readString(file)).find()) {
          others.add(name);
        }
      }
    }
    assertEquals(List.of(), others, "Use Prerequisites.require or Prerequisites.skipUnless");
  }
}
