package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.model.OutputFormat;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FieldSlicer;

class ExportsTest {
  private static final Formats FORMATS = Formats.onClassPath();
  private static final String BLOCK = "<part solid='true'><box size='4 3 2'/></part>";

  @TempDir Path folder;

  private static double slice(CompiledDesign compiled, Path target) {
    Slicer slicer = new FieldSlicer();
    JavaEvaluator evaluator = new JavaEvaluator();
    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
    SliceJob job = SliceJob.of(compiled.name(), plan, Exports.sliceOptions(compiled.design()));
    return Exports.slices(
        plan,
        job,
        Exports.sliceWriter(FORMATS, compiled.design(), target),
        target,
        slicer,
        evaluator,
        Progress.NONE);
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void everySavedFormatHasAWriter(OutputFormat format) {
    Design design = Designs.parse("<slicing format='" + format + "'/>");
    assertEquals(
        format.getLiteral(),
        FORMATS.byId(SliceWriter.class, Exports.sliceFormat(design)).format().id());
  }

  @Test
  void slicesFollowTheSavedSettings() throws IOException {
    Path target = folder.resolve("a.cli");
    assertEquals(
        24,
        slice(Designs.compile(BLOCK + "<slicing layerHeight='0.5' ascii='true'/>"), target),
        0.1);
    assertTrue(Files.readString(target).contains("$$LAYER/1.5\n"));
  }

  @ParameterizedTest
  @CsvSource({"a.sl1,auto,SL1", "a.sl1s,auto,SL1S", "a.sl1,sl1s,SL1S"})
  void theExtensionNamesThePrinterUnlessTheDesignDoes(String name, String preset, String model)
      throws IOException {
    Path target = folder.resolve(name);
    slice(
        Designs.compile(
            BLOCK + "<slicing layerHeight='1'/><printer exposure='7.5' preset='" + preset + "'/>"),
        target);
    try (java.util.zip.ZipFile archive = new java.util.zip.ZipFile(target.toFile());
        InputStream in = archive.getInputStream(archive.getEntry("config.ini"))) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertTrue(
          lines.containsAll(List.of("printerModel = " + model, "expTime = 7.5")), lines.toString());
    }
  }

  @Test
  void layersThatMissAllMaterialAreRefused() {
    Path target = folder.resolve("a.cli");
    assertThrows(
        StrutworkException.class,
        () -> slice(Designs.compile(BLOCK + "<slicing layerHeight='50'/>"), target));
    assertFalse(Files.exists(target));
  }
}
