package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.formats.Packages.assembly;
import static org.strutwork.formats.Packages.model;
import static org.strutwork.formats.Packages.tetrahedron;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfPartTest extends FormatTest {
  private static final String ONE = tetrahedron(1, "", "");
  private static final String ITEM = "<item objectid='1'/>";

  /** A component that is turned a quarter about z and raised, in an item that is mirrored in x. */
  static final String NESTED =
      model(
          "unit='centimeter'",
          ONE + assembly(2, "<component objectid='1' transform='0 1 0 -1 0 0 0 0 1 0 0 5'/>"),
          "<item objectid='2' transform='-1 0 0 0 1 0 0 0 1 100 0 0'/>");

  @Test
  void unitsAndTransformsApplyFromTheInsideOut() {
    PartMesh part = read(NESTED);
    assertBox("1000 0 50 1200 100 350", part.material().bounds(), 1e-9);
    assertEquals(1e6, part.material().signedVolume(), 1e-6);
    assertTrue(part.inMillimetres());
    assertNoWarnings();
  }

  @Test
  void bambuModifiersAreLeftOutAndNegativePartsCut() {
    String path = "pr:path='/3D/Objects/my%20Object.model'";
    String components =
        IntStream.of(1, 2, 3)
            .mapToObj(id -> "<component " + path + " objectid='" + id + "'/>")
            .collect(Collectors.joining());
    PartMesh part =
        read(
            model("requiredextensions='pr'", assembly(1, components), ITEM),
            "3D/Objects/my object.model",
            model("", ONE + tetrahedron(2, "", "") + tetrahedron(3, "", ""), ""),
            "Metadata/model_settings.config",
            "<config><object id='1'><part id='1' subtype='normal_part'/><part id='2'"
                + " subtype='modifier_part'/><part id='3'"
                + " subtype='negative_part'/></object></config>");
    assertEquals(4, part.material().triangleCount());
    assertEquals(1, part.cutouts().size());
    assertWarned("modifier");
  }

  @Test
  void prusaVolumesAreRunsOfTriangles() {
    String volume =
        "<volume firstid='%s' lastid='%s'><metadata key='volume_type' value='%s'/></volume>";
    PartMesh part =
        read(
            model("", "<object id='1'><mesh>" + Meshes.xml(4) + "</mesh></object>", ITEM),
            "Metadata/Slic3r_PE_model.config",
            "<config><object id='1'>"
                + String.format(Locale.ROOT, volume, 0, 3, "ModelPart")
                + String.format(Locale.ROOT, volume, 4, 7, "NegativeVolume")
                + String.format(Locale.ROOT, volume, 8, 15, "SupportBlocker")
                + "</object></config>");
    assertEquals(1000, part.material().signedVolume(), 1e-9);
    assertEquals(1000, part.cutouts().get(0).signedVolume(), 1e-9);
    assertWarned("support volumes");
  }

  /** The second volume is the tip of the first, an eighth of it. */
  @ParameterizedTest
  @CsvSource({"normal_part, negative_part, 875", "negative_part, normal_part, 125"})
  void aNegativePartCutsOnlyWhatComesBeforeItInItsOwnItem(String one, String two, double volume) {
    String tip = "transform='0.5 0 0 0 0.5 0 0 0 0.5 0 0 15'";
    String objects =
        ONE + assembly(2, "<component objectid='1'/><component objectid='1' " + tip + "/>");
    String config =
        "<config><object id='2'><part id='1' subtype='"
            + one
            + "'/><part id='1' subtype='"
            + two
            + "'/></object></config>";
    String item = "<item objectid='2'/>";
    String name = "Metadata/model_settings.config";
    assertEquals(volume, volume(model("", objects, item), name, config), 1e-9);
    assertEquals(1000, volume(model("", objects, ITEM + item), name, config), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "anti_overhang_mesh, True, 4",
    "support_mesh, True, 4",
    "infill_mesh, true, 4",
    "cutting_mesh, True, 4",
    "support_mesh, False, 8",
    "support_enable, True, 8"
  })
  void curaMarksItsHelpersInTheObject(String setting, String value, int triangles) {
    String marked =
        "<object id='2'><mesh>"
            + Meshes.xml(1)
            + "</mesh><metadatagroup><metadata name='cura:"
            + setting
            + "'> "
            + value
            + " </metadata></metadatagroup></object>";
    PartMesh part = read(model("", ONE + marked, ITEM + "<item objectid='2'/>"));
    assertEquals(triangles, part.material().triangleCount());
  }

  @Test
  void aBuildWithNothingPrintableIsRefused() {
    assertModelRefused(model("", ONE, "<item objectid='1' printable='0'/>"), "printable");
  }

  private double volume(String root, String... otherParts) {
    return Formats.onClassPath()
        .readPartFile(save("a.3mf", Packages.of(root, otherParts)), warning -> {})
        .shape(warning -> {})
        .volume();
  }

  @Test
  void supportsAndObjectsThatAreNotBuiltAreNoMaterial() {
    String objects = ONE + tetrahedron(2, "type='support'", "") + tetrahedron(3, "", "");
    assertEquals(
        4, read(model("", objects, ITEM + "<item objectid='2'/>")).material().triangleCount());
    assertWarned("\"support\"");
  }

  @Test
  void faultsNameTheirPlace() {
    String clean = model("", ONE, ITEM);
    assertModelRefused(clean.replace("v3='1'", "v3='4'"), "3D/root.model, line 9", "no vertex 4");
    assertModelRefused(clean.replace("x='10'", "x='NaN'"), "line 5", "\"NaN\"");
    assertModelRefused(clean.replace("y='20' ", ""), "line 6", "lacks the attribute y");
    assertModelRefused(clean.substring(0, clean.length() - 30), "3D/root.model", "cut off");
    assertModelRefused("<!DOCTYPE model [<!ENTITY a 'b'>]>" + clean, "DOCTYPE");
    assertModelRefused(model("", ONE + ONE, ITEM), "Two resources have the id 1");
    assertModelRefused(
        model("xmlns:v='urn:volumes' requiredextensions='v'", ONE, ITEM), "urn:volumes");
    assertModelRefused(model("", ONE, "<item objectid='1' pr:path='/a.model'/>"), "lacks the part");
    assertModelRefused(
        model(
            "",
            assembly(1, "<component objectid='2'/>") + assembly(2, "<component objectid='1'/>"),
            ITEM),
        "line 4",
        "cycle",
        "object 1");
    byte[] whole = Packages.of(clean);
    assertRefused(() -> part(save("a.3mf", Arrays.copyOf(whole, whole.length / 2))), "cut off");
  }

  @Test
  void aWrongChecksumIsNoticed() {
    byte[] bytes = Packages.of(model("", ONE, ITEM));
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertRefused(() -> part(save("a.3mf", bytes)), "3D/root.model", "damaged");
  }

  @Test
  void componentsThatMultiplyOrNestWithoutEndAreRefusedUnopened() {
    assertModelRefused(tower(40, 2), "placed objects", "1,000,000");
    assertModelRefused(tower(5000, 1), "levels of nesting", "64");
    assertEquals(4 * 512, read(tower(10, 2)).material().triangleCount());
  }

  /** Each object is some copies of the one before. */
  private static String tower(int levels, int copies) {
    StringBuilder objects = new StringBuilder(ONE);
    for (int id = 2; id <= levels; id++) {
      objects.append(assembly(id, ("<component objectid='" + (id - 1) + "'/>").repeat(copies)));
    }
    return model("", objects.toString(), "<item objectid='" + levels + "'/>");
  }

  private PartMesh read(String root, String... otherParts) {
    return part(save("Part.3MF", Packages.of(root, otherParts)));
  }

  private void assertModelRefused(String root, String... phrases) {
    assertRefused(() -> read(root), phrases);
  }
}
