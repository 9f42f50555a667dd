package org.strutwork.cli.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.testing.Programs;

class RenderCommandTest {
  /** A rod along x, 20 mm between its ends and 2 mm in radius. */
  private static final String ROD =
      """
      <design format="1" nodeBulge="0">
        <skeleton radius="2">
          <node id="a" x="0" y="0" z="0"/>
          <node id="b" x="20" y="0" z="0"/>
          <strut from="a" to="b"/>
        </skeleton>
      </design>
      """;

  private static final double SILHOUETTE = 20 * 4 + Math.PI * 2 * 2;

  /** The rod's 24 mm fill 88% of a picture that is 400 pixels wide. */
  private static final double PIXELS_A_MILLIMETRE = 0.88 * 400 / 24;

  @TempDir Path folder;
  private Path design;
  private Path picture;

  @BeforeAll
  static void needsADisplay() {
    Programs.assumeDisplay();
  }

  @BeforeEach
  void writeDesign() throws IOException {
    design = Files.writeString(folder.resolve("rod.lattice"), ROD);
    picture = folder.resolve("rod.png");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDisplayThatDoesNotAnswerIsNotBlamedOnTheDriver() {
    ProcessBuilder render = Cli.process("render", design, "-o", picture, "--draft");
    render.command().add(1, "-Djava.awt.headless=true");
    render.environment().put("DISPLAY", ":none");
    Cli.finish(render).assertFails(1, "The X display :none does not answer");
  }

  @ParameterizedTest
  @CsvSource({
    "--draft, 1",
    "--voxel 0.2, 1",
    "--draft --section x, 0.5",
    "--draft --zoom 0.5, 0.25"
  })
  void drawsTheTrueSilhouette(String options, double share) throws IOException {
    double expected = share * SILHOUETTE * PIXELS_A_MILLIMETRE * PIXELS_A_MILLIMETRE;
    assertEquals(
        expected, bluePixels(render("--view front --show lattice " + options)), 0.04 * expected);
  }

  @Test
  void drawsALayerWithItsField() throws IOException {
    BufferedImage filled = render("--layer 20");
    assertTrue(isBlue(filled.getRGB(200, 100)));
    assertFalse(isBlue(filled.getRGB(200, 10)));
    assertNotEquals(filled.getRGB(200, 100), render("--layer 20 --field").getRGB(200, 100));
  }

  @Test
  void makesTheSizeThatIsAskedFor() throws IOException {
    Cli.ok("render --draft --size 1001x833", design, "-o", picture);
    BufferedImage image = ImageIO.read(picture.toFile());
    assertEquals(List.of(1001, 833), List.of(image.getWidth(), image.getHeight()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size 800 | 2 | such as 800x600",
        "--size 9000x10 | 2 | from 16 to 8192",
        "--view above | 2 | --view takes isometric",
        "--view 10,100 | 2 | from -90 to 90",
        "--section w | 2 | x, y or z",
        "--section z:high | 2 | 'high' is not a number",
        "--flip | 2 | needs --section",
        "--field | 2 | needs --layer",
        "--layer 3 --view top | 2 | takes none of the options",
        "--draft --voxel 1 | 2 | cannot go with --voxel",
        "--layer 41 | 1 | layers are 1 to 40"
      })
  void refusesInWords(String options, int exitCode, String phrase) {
    Cli.run("render", design, options, "-o", picture).assertFails(exitCode, phrase);
    assertFalse(Files.exists(picture));
  }

  private BufferedImage render(String options) throws IOException {
    Cli.ok("render --no-labels --size 400x200", options, design, "-o", picture);
    return ImageIO.read(picture.toFile());
  }

  private static long bluePixels(BufferedImage image) {
    return IntStream.of(image.getRGB(0, 0, 400, 200, null, 0, 400))
        .filter(RenderCommandTest::isBlue)
        .count();
  }

  private static boolean isBlue(int colour) {
    return (colour & 0xFF) - (colour >> 16 & 0xFF) > 18;
  }
}
