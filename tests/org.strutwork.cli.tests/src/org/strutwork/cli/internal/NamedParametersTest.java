package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedParametersTest {
  /** All skin, so its volume is that of its box: side × 2 side × 2. */
  private static final String SOLID =
      """
      <design format="2">
        <parameter id="side" value="2"/>
        <parameter id="long" value="=side * 2"/>
        <parameter id="spare" value="1"/>
        <part id="block" skin="2">
          <box size="=side; long; 2"/>
          <fill id="core" cellSize="2" radius="=side / 8"/>
        </part>
      </design>
      """;

  private final Scratch scratch;

  NamedParametersTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set side=3|36
          --set long=5 --set side=3|30
          --set block.box.size.z=side --set side=3|54
          """)
  void anOverrideMovesWhatFollows(String options, double volume) throws IOException {
    Path design = scratch.write("solid.lattice", SOLID);
    assertEquals(
        volume,
        Scratch.number(Cli.ok("info", design, "--json", options).json(), "volume"),
        0.01 * volume);
  }

  @Test
  void aSweepMovesWhatFollowsAndRefusesWhatNothingFollows() throws IOException {
    Path design = scratch.write("solid.lattice", SOLID);
    Cli.run("slice", design, "-o", scratch.file("out"), "--sweep spare=2,3")
        .assertFails(1, "no value of the design uses");
    assertEquals(List.of("solid.lattice"), Scratch.names(scratch.folder()));
    Cli.ok("slice", design, "-o", scratch.file("out"), "--sweep side=2,3");
    Path plain =
        scratch.write(
            "plain/solid.lattice",
            SOLID.replace("=side; long; 2", "3 6 2").replace("=side / 8", "0.375"));
    Cli.ok("slice", plain, "-o", scratch.file("plain.cli"));
    Scratch.assertSameBytes(scratch.file("plain.cli"), scratch.file("out/solid_side-3.cli"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          =side / 8|=sied / 8|7|Did you mean 'side'?
          =side / 8|=side - 3|7|side - 3, which comes to -1
          =side / 8|=side /|7|cannot be worked out
          =side / 8|side / 8|7|An expression starts with =
          =side / 8|=|7|lacks an expression
          =side; long; 2|=side; long|6|three expressions
          value="2"|value="=long"|2|side needs long needs side
          value="1"||4|it has no value
          value="1"|value="1" targets="core.radius"|4|both a value and targets
          """)
  void aFaultIsToldWithItsLine(String old, String wrong, int line, String cause)
      throws IOException {
    Path design = scratch.write("bad.lattice", SOLID.replace(old, Objects.toString(wrong, "")));
    Cli.run("info", design).assertFails(1, "bad.lattice", "line " + line, cause);
  }
}
