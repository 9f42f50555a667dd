package org.strutwork.ui.tests.views;

import java.nio.charset.StandardCharsets;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.Ui;

/** Designs that are small enough to preview at once. */
final class Designs {
  /** Two rods along x, 1 mm in radius: "low" at z = 0 and "high" at z = 8. */
  static final String RODS =
      """
      <design format="1" nodeBulge="0">
        <skeleton id="rods" radius="1">
          <node id="a" x="0" y="0" z="0"/>
          <node id="b" x="16" y="0" z="0"/>
          <node id="c" x="0" y="0" z="8"/>
          <node id="d" x="16" y="0" z="8"/>
          <strut id="low" from="a" to="b"/>
          <strut id="high" from="c" to="d"/>
        </skeleton>
      </design>
      """;

  /** One cubic cell in a box, whose struts thicken along x. */
  static final String GRADED =
      """
      <design format="1">
        <part id="block">
          <box size="10 10 10"/>
          <fill id="core" cell="cubic" cellSize="10" origin="5 5 5">
            <grade id="ramp" target="radius" from="1" to="2">
              <axis direction="1 0 0"/>
            </grade>
          </fill>
        </part>
      </design>
      """;

  /** A tube around z, from radius 3 to 6, on which a plate from z = 2 to 4 lies. */
  static final String TUBE =
      """
      <design format="1">
        <region id="tube" keep="solid"><cylinder radius="6" height="2"/></region>
        <region id="neck" keep="solid"><cylinder radius="4.5" height="4"/></region>
        <region id="bore" keep="empty"><cylinder radius="3" height="6" position="0 0 -1"/></region>
        <slicing layerHeight="0.5" pixelSize="0.05"/>
      </design>
      """;

  private Designs() {}

  /** The design as it would be saved. */
  static String xml(OpenDesign design) {
    return Ui.get(() -> new String(LatticeXml.toBytes(design.model()), StandardCharsets.UTF_8));
  }
}
