package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.gallery.Card;

@ExtendWith(CleanWorkbench.class)
class GalleryViewTest {
  private static final String SLENDER =
      """
      <design format="1" nodeBulge="0">
        <cell id="unfinished"/>
        <part id="block">
          <box size="10 10 10"/>
          <fill id="core" radius="0.2" cell="octet" cellSize="10"/>
        </part>
      </design>
      """;

  @Test
  void showsEachCellWithItsFiguresAndGivesTheFillOne() {
    EditorPanel editor = Workbench.openDesign("slender", SLENDER);
    OpenDesign design = editor.design();
    Panel gallery = Workbench.view(ExtensionIds.GALLERY_VIEW);
    // One straight strut a cell carries the load, so E/Es is its share of the cell's face.
    Card cubic =
        card(gallery, "cubic\nDensity 0.0037\nEz/Es " + Scales.text(Math.PI * 0.2 * 0.2 / 100, 2));
    ImageData screen = new Panel(cubic).pixels();
    long blue =
        IntStream.range(0, 60 * 60)
            .mapToObj(at -> screen.palette.getRGB(screen.getPixel(10 + at % 60, 10 + at / 60)))
            .filter(colour -> colour.blue > colour.red + 25)
            .count();
    assertTrue(blue > 300, "The thumbnail has " + blue + " pixels of struts");
    assertTrue(Ui.get(card(gallery, "octet")::isInUse));

    new Pointer(cubic).click(new Point(9, 9), 0);
    Ui.await("the cell to be marked", cubic::isInUse);
    assertTrue(Designs.xml(design).contains("cell=\"cubic\""));
    new Pointer(card(gallery, "hourglass\nr 0.12–0.2 mm")).click(new Point(9, 9), 0);
    Ui.await(
        "the profile to be marked",
        () ->
            gallery.all(Card.class).stream()
                .anyMatch(card -> card.isInUse() && card.text().startsWith("hourglass")));
    assertTrue(Designs.xml(design).contains("preset=\"hourglass\" radius=\"0.2\""));
    editor.undo();
    editor.undo();
    Ui.awaitEquals(SLENDER, () -> Designs.xml(design));
    Workbench.view(ExtensionIds.CURVE_VIEW);
  }

  @Test
  void showsASheetsSolidFiguresAndGivesItAnotherSurface() {
    OpenDesign design =
        Workbench.openDesign(
                "sheet",
                """
                <design format="2">
                  <part id="block">
                    <box size="5 5 5"/>
                    <sheet id="walls" cellSize="5" density="0.3"/>
                  </part>
                </design>
                """)
            .design();
    Panel gallery = Workbench.view(ExtensionIds.GALLERY_VIEW);
    assertTrue(Ui.get(card(gallery, "gyroid\nDensity 0.3\nEz/Es 0.11")::isInUse));
    Card network = card(gallery, "iwp net");
    new Pointer(network).click(new Point(9, 9), 0);
    Ui.await("the network to be marked", network::isInUse);
    assertTrue(Designs.xml(design).contains("surface=\"iwp\" network=\"true\""));
    Workbench.view(ExtensionIds.CURVE_VIEW);
  }

  private static Card card(Panel gallery, String start) {
    Supplier<List<String>> texts = () -> gallery.all(Card.class).stream().map(Card::text).toList();
    Ui.awaitEquals(
        List.of(start),
        () ->
            texts.get().stream().anyMatch(text -> text.startsWith(start))
                ? List.of(start)
                : texts.get());
    return Ui.get(
        () ->
            gallery.all(Card.class).stream()
                .filter(card -> card.text().startsWith(start))
                .findFirst()
                .orElseThrow());
  }
}
