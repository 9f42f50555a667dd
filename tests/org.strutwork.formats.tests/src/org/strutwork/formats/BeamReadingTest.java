package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.formats.Packages.model;
import static org.strutwork.formats.Packages.tetrahedron;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;

class BeamReadingTest extends FormatTest {
  static final String LTCX =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <graph id="0" name="two" units="cm">
        <nodegroup>
          <node id="7" x="0" y="0" z="0" r="0.1"/>
          <node id="3" x="1.5" y="0" z="0" rad="0.2"/>
          <node id="5" x="1.5" y="2" z="0" r="0.1"/>
        </nodegroup>
        <beamgroup><beam id="0" n1="7" n2="3"/><beam id="1" n1="3" n2="5"/></beamgroup>
        <facegroup><face id="0" n1="7" n2="3" n3="5"/></facegroup>
      </graph>
      """;

  static final String CLIPPED =
      beams(
          "clippingmode='inside' clippingmesh='1' ba:ballmode='mixed' ba:ballradius='2'",
          "<bl:beam v1='0' v2='1'/><bl:beam v1='0' v2='2' r1='0.5' cap2='butt'/>"
              + "<bl:beam v1='0' v2='3' r1='0.5' r2='0.25'/>",
          "<ba:balls><ba:ball vindex='1'/><ba:ball vindex='3' r='3'/></ba:balls>",
          "transform='2 0 0 0 2 0 0 0 2 1 0 0'");

  @Test
  void radiiCapsBallsClippingAndTrianglesAreAllKept() {
    BeamLattice lattice = read(CLIPPED);
    Skeleton skeleton = lattice.skeleton();
    assertEquals(
        List.of("1 0 0 > 21 0 0 r 2 2", "1 0 0 > 1 40 0 r 1 1", "1 0 0 > 1 0 60 r 1 0.5"),
        struts(skeleton));
    assertTrue(skeleton.roundStart(1) && !skeleton.roundEnd(1));
    assertEquals(List.of(new Skeleton.Ball(1, 4), new Skeleton.Ball(3, 6)), skeleton.balls());
    assertEquals(8000, lattice.groups().get(0).keepInside().get().signedVolume(), 1e-9);
    assertEquals(8000, lattice.triangles().get(0).signedVolume(), 1e-9);
    assertTrue(lattice.exactUnion());
    assertNoWarnings();
  }

  @Test
  void oldSpellingsAreRead() {
    BeamLattice lattice =
        read(
            beams(
                "clipping='outside' clippingmesh='1' cap='round' ballmode='all' ballradius='2 '",
                "<bl:beam v1='0' v2='1'/>",
                "<bl:balls><bl:ball vindex='1' r='3'/></bl:balls>",
                ""));
    assertTrue(lattice.groups().get(0).keepOutside().isPresent());
    assertEquals(
        List.of(new Skeleton.Ball(0, 2), new Skeleton.Ball(1, 3)), lattice.skeleton().balls());
  }

  @Test
  void theWholeSphereAtTheThickEndOfASteepTaperIsABall() {
    String beam = "<bl:beam v1='0' v2='1' r1='1' r2='5'/>";
    assertEquals(
        List.of(new Skeleton.Ball(1, 5)), read(beams("", beam, "", "")).skeleton().balls());
    assertEquals(List.of(), read(beams("cap='hemisphere'", beam, "", "")).skeleton().balls());
  }

  @Test
  void whatCannotBeKeptIsWarnedOf() {
    String beams = "<bl:beam v1='0' v2='1'/><bl:beam v1='0' v2='3'/>";
    String stretched = beams("", beams, "", "transform='8 0 0 0 1 0 0 0 1 0 0 0'");
    assertEquals(
        List.of("0 0 0 > 0 0 30 r 2 2"),
        struts(read(stretched.replace("minlength='0.1'", "minlength='11'")).skeleton()));
    assertWarned("unevenly", "1 beam with", "minimum length");
  }

  @Test
  void faultsOfBeamsNameTheirPlace() {
    assertRefused(
        () -> read(CLIPPED.replace("v1='0' v2='2' r1", "v1='0' v2='9' r1")), "line", "no vertex 9");
    assertRefused(() -> read(CLIPPED.replace("r2='0.25'", "r2='-1'")), "r2 of <beam>", "positive");
    assertRefused(
        () -> read(CLIPPED.replace("clippingmesh='1'", "clippingmesh='2'")),
        "its own clipping mesh");
    assertRefused(
        () -> read(CLIPPED.replace("clippingmesh='1'", "clippingmesh='9'")), "line", "no object 9");
    assertRefused(
        () -> read(model("", tetrahedron(1, "", ""), "<item objectid='1'/>")),
        "no beams",
        "as a part");
  }

  @Test
  void ltcxNodesHaveIdsUnitsAndRadii() {
    assertEquals(
        List.of("0 0 0 > 15 0 0 r 1 2", "15 0 0 > 15 20 0 r 2 1"),
        struts(skeleton(save("a.ltcx", LTCX))));
    assertWarned("1 face");
    Path bare = save("b.ltcx", LTCX.replaceAll(" r(ad)?=\"[^\"]*\"", ""));
    assertEquals(Skeleton.Sizing.NONE, skeleton(bare).sizing());
    assertRefused(
        () -> skeleton(save("c.ltcx", LTCX.replace("n2=\"5\"", "n2=\"6\""))),
        "line 8",
        "no node 6");
    assertRefused(
        () -> skeleton(save("d.ltcx", LTCX.replace(" rad=\"0.2\"", ""))), "line 5", "some nodes");
  }

  @Test
  void anObjPolylineIsAStrutBetweenEachTwoVertices() {
    Path file = save("a.obj", Meshes.OBJ + "l 1 2 -1\n");
    assertEquals(List.of("0 0 0 > 10 0 0", "10 0 0 > 0 0 30"), struts(skeleton(file)));
    assertWarned("4 faces");
  }

  /** Beams between the corners of a tetrahedron, after another that may clip them. */
  private static String beams(String attributes, String beams, String balls, String transform) {
    String lattice =
        "<bl:beamlattice radius='1' minlength='0.1' "
            + attributes
            + "><bl:beams>"
            + beams
            + "</bl:beams>"
            + balls
            + "</bl:beamlattice>";
    return model(
        "requiredextensions='bl'",
        tetrahedron(1, "", "") + tetrahedron(2, "", lattice),
        "<item objectid='2' " + transform + "/>");
  }

  private BeamLattice read(String root) {
    return lattice(save("a.3mf", Packages.of(root)));
  }
}
