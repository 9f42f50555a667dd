package org.strutwork.model.internal.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.BoxGeometry;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Part;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.testing.Project;

class LatticeXmlTest {
  private static final Path FILE = Path.of("a.lattice");
  private static final Path FROZEN =
      Project.file("tests/org.strutwork.model.tests/fixtures/format-1/everything.lattice");

  private static Design parse(String text) {
    return LatticeXml.parse(text.getBytes(StandardCharsets.UTF_8), FILE);
  }

  private static String text(Design design) {
    return new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8);
  }

  @Test
  void theFrozenFileIsReadAndLaidOutAgainWhole() throws IOException {
    String frozen = Files.readString(FROZEN);
    Design design = parse(frozen);
    design.setThreshold(0.35);
    assertEquals(frozen.replace("threshold=\"0.3\"", "threshold=\"0.35\""), text(design));
  }

  @Test
  void theFrozenFilesUseEveryElementAndAttribute() throws IOException {
    Set<Object> unused = new HashSet<>();
    for (var classifier : LatticePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        unused.add(type);
        unused.addAll(Meta.values(type));
      }
    }
    try (Stream<Path> files = Files.walk(FROZEN.getParent().getParent())) {
      for (Path file : files.filter(each -> each.toString().endsWith(".lattice")).toList()) {
        strikeOff(unused, file);
      }
    }
    assertEquals(Set.of(), unused, "Use these in a design in the fixtures of the newest format");
  }

  private static void strikeOff(Set<Object> unused, Path file) throws IOException {
    Design design = parse(Files.readString(file));
    List<String> lines = Files.readAllLines(file);
    EcoreUtil.<EObject>getAllContents(List.of(design))
        .forEachRemaining(
            element -> {
              unused.remove(element.eClass());
              // An element that a file may leave out has no line.
              OptionalInt number = LatticeXml.lineOf(element);
              String line = number.isPresent() ? lines.get(number.getAsInt() - 1) : "";
              Meta.values(element.eClass()).stream()
                  .filter(feature -> line.contains(" " + feature.getName() + "="))
                  .forEach(unused::remove);
            });
  }

  /** A file leaves defaults out, so changing one would change the meaning of every older file. */
  @Test
  void defaultsAndChoicesStayAsFormatOneHasThem() throws IOException {
    List<String> now = new ArrayList<>();
    for (var classifier : LatticePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        type.getEAllAttributes().stream()
            .filter(each -> each.getDefaultValue() != null && !each.isRequired())
            .forEach(
                each ->
                    now.add(
                        Meta.elementName(type)
                            + "."
                            + each.getName()
                            + " = "
                            + Values.format(each.getDefaultValue())));
      } else if (classifier instanceof org.eclipse.emf.ecore.EEnum choices) {
        choices
            .getELiterals()
            .forEach(each -> now.add(choices.getName() + ": " + each.getLiteral()));
      }
    }
    List<String> lost = new ArrayList<>(Files.readAllLines(FROZEN.resolveSibling("defaults.txt")));
    lost.removeAll(now);
    assertEquals(List.of(), lost);
  }

  @Test
  void anyLayoutComesBackByteForByteOnceEditsAreUndone() {
    String typed =
        "\uFEFF<design   name='x'\r\n"
            + "\tthreshold = '0,50'><part><box size='1,2,3'></box></part></design>";
    Design design = parse(typed);
    assertEquals(typed, text(design));
    Part part = design.getParts().remove(0);
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
            + "<design format=\"1\" name=\"x\" threshold=\"0.5\">\r\n"
            + "</design>\r\n",
        text(design));
    design.getParts().add(part);
    assertEquals(typed, text(design));
    assertEquals(new Vec3(1, 2, 3), ((BoxGeometry) part.getGeometry()).getSize());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsWhatEditorsSaveWhateverTheDeclarationSays(String charset) {
    byte[] bytes =
        "\n<?xml version='1.0' encoding='UTF-8'?>\n<design name='Größe €'/>"
            .getBytes(Charset.forName(charset));
    Design design = LatticeXml.parse(bytes, FILE);
    assertEquals("Größe €", design.getName());
    assertEquals(3, LatticeXml.lineOf(design).orElseThrow());
  }

  @Test
  void anElementIsOnTheLineWhereItsTagStarts() {
    Design design = parse("<design>\r\n<!-- a\nb -->\n\n<part\n skin='1'\n/><part/>\n</design>");
    assertEquals(
        List.of(5, 7),
        design.getParts().stream().map(part -> LatticeXml.lineOf(part).orElseThrow()).toList());
  }

  @Test
  void textAndNumbersSurviveSaving() {
    Random random = new Random(1);
    Design design = Elements.newDesign();
    design.setName("a\"b' <c> & --> \n\t ünï 🦴 ");
    for (int i = 0; i < 300; i++) {
      design.setThreshold(
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong())
              : Math.pow(10, random.nextGaussian() * 6));
      assertTrue(EcoreUtil.equals(design, parse(text(design))), text(design));
    }
    design.setName("bell\u0007");
    assertEquals("bell\uFFFD", parse(text(design)).getName());
  }

  @Test
  void referencesSurviveMissingAndRepeatedIds() {
    Design design =
        parse(
            "<design><skeleton><node id='a' x='1' y='0' z='0'/><node id='b' x='2' y='0'"
                + " z='0'/><node id='c' x='3' y='0' z='0'/><strut from='b'"
                + " to='c'/></skeleton></design>");
    Graph graph = (Graph) design.getSkeletons().get(0);
    graph.getNodes().get(1).setId("a");
    graph.getNodes().get(2).setId(null);
    Strut strut = ((Graph) parse(text(design)).getSkeletons().get(0)).getStruts().get(0);
    assertEquals(List.of(2.0, 3.0), List.of(strut.getFrom().getX(), strut.getTo().getX()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <design format='99'><novel/></design>|line 1: this design is in format 99, from a newer Strutwork
          <design format='one'/>|"one" is no format version
          <!DOCTYPE design [<!ENTITY a 'b'>]><design name='&a;'/>|line 1: a design may not have a DOCTYPE
          <!DOCTYPE design SYSTEM 'absent.dtd'><design/>|line 1: a design may not have a DOCTYPE
          <model/>|it starts with <model>, not <design>
          solid cube|this is no design
          ~|the file is empty
          <design>~<part>~</design>|line 3: <part> of line 2 is still open at this end tag
          <design>~<part>~<box size='3'>~<fill/>|line 4: <box> of line 3 is still open at <fill>
          <design>~<part>~<box size='3'/>|line 3: the file ends inside <part> of line 2
          <design name=“a”/>|a value needs straight quotes
          <design name='a>~<part/>|line 2: a value's closing quote is missing
          <design name='a & b'/>|Write it as &amp;
          <design name='a'threshold='1'/>|Put spaces between its attributes
          <design/>~<part/>|line 2: there is more after the end of the design
          <design name='a' name='b'/>|the XML is broken. Attribute "name" was already specified
          <design>~~<fill~ cellSize='3'/></design>|line 3: <design> cannot hold <fill>. Move it into <part>.
          <design><threshold>1</threshold></design>|Write it as an attribute: threshold=
          <design><slicing~ ascii='x'~ format='cli'/></design>|line 2: ascii of <slicing>
          <design><material youngsModulus='110,000'/></design>|could be 110000 or 110.000
          <design nodeBulge='50%'/>|write 25% as 0.25
          <design><part><box size='10x20x30'/></part></design>|is not three numbers
          <design><part><fill cell='mine'/></part></design>|A cell of your own goes in customCell
          <design><skeleton profile='barrel'/></design>|Add a <profile> with that id
          <design>~<prat/></design>|line 2: <design> cannot hold <prat>
          <design treshold='1'/>|Did you mean 'threshold'?
          <design parts='1'/>|<design> has no attribute 'parts'
          <design threshold='1 mm'/>|threshold of <design>: "1 mm" is not a number
          <design threshold='1d'/>|"1d" is not a number
          <design threshold=''/>|"" is not a number
          <design>~radius='1'</design>|line 2: stray text "radius='1'"
          <design><slicing ascii='yes'/></design>|"yes" is neither true nor false
          <design><printer fadeLayers='1.5'/></design>|"1.5" is not a whole number
          <design><slicing format='gcode'/></design>|"gcode" is not one of cli, 3mf, sl1, svg, png
          <design><slicing/>~<slicing/></design>|line 2: <design> takes one slicing, and has <slicing> on line 1
          <design><part><box size='1 2'/></part></design>|"1 2" is not three numbers
          <design><skeleton><node x='1' y='2'/></skeleton></design>|<node> needs the attribute 'z'
          <design><profile id='waist'/>~<skeleton profile='wiast'/></design>|line 2: profile of <skeleton>: there is no profile 'wiast'. Did you mean 'waist'?
          <design><profile id='a'/><profile id='a'/><skeleton profile='a'/></design>|2 profiles have the id 'a'
          """)
  void refusesWithFileLineAndCause(String text, String cause) {
    String message =
        assertThrows(StrutworkException.class, () -> parse(text.replace('~', '\n'))).getMessage();
    assertTrue(message.startsWith("a.lattice") && message.contains(cause), message);
  }

  @Test
  void damagedFilesGiveADesignOrARefusal() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      byte[] bytes = Files.readAllBytes(FROZEN);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 2 == 0 ? 128 : 256);
      try {
        assertArrayEquals(bytes, LatticeXml.toBytes(LatticeXml.parse(bytes, FILE)));
      } catch (StrutworkException e) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 200, refused + " refused");
  }
}
