package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.analysis.internal.printability.PrintFinding.Kind;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.design.internal.plate.Labels;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.slicer.MeshChecks;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.internal.FieldSlicer;

class SupportsTest {
  /** A level top on a post, half of it over a foot. */
  private static final String TABLE =
      """
      <region keep="solid"><box size="16 16 1" position="0 0 8"/></region>
      <region keep="solid"><box size="3 3 8.5" position="6 6 0"/></region>
      <region keep="solid"><box size="16 8 1"/></region>\
      """;

  private static PrintReport check(CompiledDesign compiled) {
    return PrintCheck.run(compiled, new FieldSlicer(), new JavaEvaluator(), Progress.NONE);
  }

  private static SlicePlan plan(CompiledDesign compiled) {
    return new FieldSlicer().plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
  }

  private static Predicate<Vec3> supportsOf(CompiledDesign compiled) {
    return MeshChecks.materialOf(
        new Solid(List.of(compiled.placed().get(0).supports().orElseThrow()), 0.2, 1), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"pins, powder-bed, 0", "walls, powder-bed, 0", "auto, resin, -4"})
  void aSupportedTablePassesAndKeepsItsVolume(String style, String process, double plate) {
    String body = TABLE + "<printability process='" + process + "'/>";
    assertTrue(check(Designs.compile(body)).count(Kind.OVERHANG) > 0);
    CompiledDesign supported = Designs.compile(body + "<supports style='" + style + "'/>");
    assertEquals(List.of(), check(supported).findings());
    assertEquals(plate, plan(supported).bottom(), 0.01);
    assertEquals(256 + 128 + 7 * 9 + 3, Designs.volume(supported.withoutSupports(), 0.1), 1);
  }

  @Test
  void supportsAreSoughtAgainOnlyWhenTheSlicesChange() {
    DesignCompiler compiler = Designs.compiler();
    // Long work asks often whether it is cancelled.
    ToIntFunction<String> work =
        settings -> {
          AtomicInteger asked = new AtomicInteger();
          compiler.compile(
              Designs.parse(TABLE + "<supports style='pins'/>" + settings),
              Designs.FILE,
              new Progress() {
                @Override
                public void report(long done, long total) {}

                @Override
                public boolean isCancelled() {
                  return asked.incrementAndGet() < 0;
                }
              });
          return asked.get();
        };
    int search = work.applyAsInt("<slicing layerHeight='0.2'/>");
    int without = work.applyAsInt("<slicing layerHeight='0.2'/>");
    assertTrue(without < search);
    assertEquals(
        without,
        work.applyAsInt("<slicing layerHeight='0.2' format='goo'/><printer machine='mars-5'/>"));
    assertTrue(work.applyAsInt("<slicing layerHeight='0.15'/>") > without);
  }

  @ParameterizedTest
  @CsvSource({"pins, 30 20 0", "trees, 160 -35 10"})
  void aTiltedTablePasses(String style, String turn) {
    CompiledDesign supported =
        Designs.compile(
            "<design format='2' orientation='"
                + turn
                + "'>"
                + TABLE
                + "<supports style='"
                + style
                + "'/></design>");
    assertEquals(List.of(), check(supported).findings());
  }

  @Test
  void aRoofInsideASkinGetsNoSupportAndStaysAFinding() {
    CompiledDesign supported =
        Designs.compile(
            """
            <part skin="0.6"><box size="12 12 5"/>
              <region keep="open"><box size="2 4 3" position="-1 4 1"/></region>
            </part>
            <supports style="trees"/>\
            """);
    assertTrue(check(supported).count(Kind.OVERHANG) > 0);
    Predicate<Vec3> supports = supportsOf(supported);
    int under = 0;
    for (int i = 0; i < 60 * 60; i++) {
      Vec3 place = new Vec3(0.1 + i % 60 * 0.2, 0.1 + i / 60 * 0.2, 0);
      under += supports.test(place.with(2, -1)) ? 1 : 0;
      // The lintel of the window can be reached.
      boolean within = supports.test(place.with(2, 1)) || supports.test(place.with(2, 4));
      assertFalse(within && place.x() > 0.6, place::toString);
    }
    assertTrue(under > 100);
  }

  @Test
  void supportsHaveTheirOwnLabel() {
    CompiledDesign supported = Designs.compile(TABLE + "<supports style='pins'/>");
    SlicePlan plan = plan(supported);
    Labels labels = Labels.of(supported, plan);
    Set<String> seen = new TreeSet<>();
    new FieldSlicer()
        .slice(
            plan,
            new JavaEvaluator(),
            40,
            41,
            layer -> layer,
            layer -> {
              int[] numbers = labels.of(layer);
              for (int contour = 0; contour < numbers.length; contour++) {
                int point = layer.start(contour);
                double out =
                    Math.max(Math.abs(layer.x(point) - 7.5), Math.abs(layer.y(point) - 7.5));
                Labels.Label label = labels.all().get(numbers[contour]);
                assertEquals(out > 1.55, label.support());
                seen.add(label.name());
              }
            },
            Progress.NONE);
    assertEquals(Set.of("test", "test-supports"), seen);
  }

  @Test
  void onlyTheSmallVoidIsFilled() {
    String block =
        """
        <part solid="true"><box size="10 6 6"/>
          <region keep="empty"><sphere radius="1" position="2 3 3"/></region>
          <region keep="empty"><sphere radius="2" position="7 3 3"/></region>
        </part>\
        """;
    assertEquals(2, check(Designs.compile(block)).count(Kind.CLOSED_VOID));
    CompiledDesign filled = Designs.compile(block + "<printability fillVoids='5'/>");
    assertEquals(1, check(filled).count(Kind.CLOSED_VOID));
    assertEquals(1 - 32 * Math.PI / 3 / 360, Designs.measure(filled, 0.1).relativeDensity(), 0.002);
    assertEquals(360 - 32 * Math.PI / 3, Designs.volume(filled, 0.05), 0.1);
  }
}
