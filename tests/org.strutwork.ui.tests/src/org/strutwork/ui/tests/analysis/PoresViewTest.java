package org.strutwork.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class PoresViewTest {
  @Test
  void aCubicLatticeHasThePoresOfItsClosedForm() {
    Workbench.openDesign(
        "scaffold",
        """
        <design format="2" nodeBulge="0">
          <part><box size="10 10 10"/><fill radius="0.5" cell="cubic" cellSize="5"/></part>
        </design>
        """);
    Panel pores = Workbench.view("org.strutwork.ui.analysis.pores");
    pores.click("Measure Pores");
    pores.awaitText("Throat size");
    assertEquals(5 * Math.sqrt(2) - 1, figure(pores, "Pore size"), 0.05);
    assertEquals(5 - 1, figure(pores, "Throat size"), 0.07);
  }

  @Test
  void aDesignWithoutAFillSaysSo() {
    Workbench.openDesign(
        "block",
        """
        <design format="2"><region keep="solid"><box size="4 4 4"/></region></design>
        """);
    Panel pores = Workbench.view("org.strutwork.ui.analysis.pores");
    pores.click("Measure Pores");
    pores.awaitText("There are no pores to measure");
  }

  private static double figure(Panel view, String label) {
    List<String> texts = view.texts();
    return Double.parseDouble(texts.get(texts.indexOf(label) + 1).split(" ")[0]);
  }
}
