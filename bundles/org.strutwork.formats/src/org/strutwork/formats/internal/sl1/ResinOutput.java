package org.strutwork.formats.internal.sl1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.formats.internal.output.ZipOutput;
import org.strutwork.formats.internal.png.DisplayLayers;
import org.strutwork.formats.internal.png.PngStackWriter;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.formats.internal.resin.ResinPrinter;

/** An SL1 archive: a picture of each layer, and the two files of settings. */
final class ResinOutput extends SliceFileOutput {
  /** The tank tilts slowly after a layer that covers more than this share of the display. */
  private static final double FAST_TILT_SHARE = 0.5;

  private static final int DECIMALS = 6;

  private final Print print;
  private final ResinPrinter printer;
  private final Display display;
  private final DisplayLayers layers;
  private final String jobName;
  private final ZipOutput zip = new ZipOutput(file);
  private int slowLayers;
  private double seconds;

  ResinOutput(Print print, Path target) {
    super(print.job(), target);
    this.print = print;
    printer = print.printer();
    display = printer.display();
    layers = new DisplayLayers(print);
    // Readers pass over any picture whose name has this word in it.
    jobName = SafeNames.ascii(job.name(), "-", 60).replaceAll("(?i)(thumb)(nail)", "$1_$2");
  }

  @Override
  protected void begin() {
    // The settings hold totals, so they follow the pictures.
  }

  @Override
  protected void write(int index, ByteBuffer content) throws IOException {
    boolean slow =
        EncodedLayer.area(content.array()) > FAST_TILT_SHARE * display.width() * display.depth();
    slowLayers += slow ? 1 : 0;
    seconds +=
        print.exposure(index, 1)
            + (slow ? printer.motion().slowTilt() : printer.motion().fastTilt());
    layers.unpack(index, content);
    zip.store(jobName + PngStackWriter.number(index, job.layerCount()) + ".png", content);
  }

  @Override
  protected void finish(Box box, double totalVolume) throws IOException {
    zip.add("config.ini", ini(forPrinter(totalVolume)));
    zip.add("prusaslicer.ini", ini(forSlicers()));
    zip.store("thumbnail/thumbnail400x400.png", ByteBuffer.wrap(layers.preview().png(400, 400)));
    zip.store("thumbnail/thumbnail800x480.png", ByteBuffer.wrap(layers.preview().png(800, 480)));
    zip.finish();
  }

  private String model() {
    return printer.isPrusa()
        ? printer.format().toUpperCase(Locale.ROOT)
        : SafeNames.ascii(printer.name(), " -.", 60);
  }

  private Map<String, String> forPrinter(double volume) {
    Map<String, String> values = new TreeMap<>();
    values.put("action", "print");
    values.put("expTime", text(print.exposure()));
    values.put("expTimeFirst", text(print.firstExposure()));
    values.put("expUserProfile", "0");
    // The date of the archive's entries: the same design always gives the same bytes.
    values.put("fileCreationTimestamp", "1980-01-01 at 00:00:00 UTC");
    values.put("hollow", "0");
    values.put("jobDir", jobName);
    values.put("layerHeight", text(job.layerHeight()));
    values.put("materialName", "");
    values.put("numFade", text(print.fadeLayers()));
    values.put("numFast", text(job.layerCount() - slowLayers));
    values.put("numSlow", text(slowLayers));
    values.put("printProfile", "");
    values.put("printTime", text(seconds));
    values.put("printerModel", model());
    values.put("printerProfile", "");
    values.put("printerVariant", "default");
    values.put("prusaSlicerVersion", "Strutwork");
    values.put("usedMaterial", text(volume / 1000));
    return values;
  }

  private Map<String, String> forSlicers() {
    Map<String, String> values = new TreeMap<>();
    String x = text(display.width());
    String y = text(display.depth());
    values.put("bed_shape", "0x0," + x + "x0," + x + "x" + y + ",0x" + y);
    values.put("display_width", x);
    values.put("display_height", y);
    values.put("display_pixels_x", text(display.pixelsX()));
    values.put("display_pixels_y", text(display.pixelsY()));
    values.put("display_orientation", display.portrait() ? "portrait" : "landscape");
    values.put("display_mirror_x", display.mirrorX() ? "1" : "0");
    values.put("display_mirror_y", display.mirrorY() ? "1" : "0");
    values.put("exposure_time", text(print.exposure()));
    values.put("initial_exposure_time", text(print.firstExposure()));
    values.put("faded_layers", text(print.fadeLayers()));
    values.put("fast_tilt_time", text(printer.motion().fastTilt()));
    values.put("slow_tilt_time", text(printer.motion().slowTilt()));
    values.put("layer_height", text(job.layerHeight()));
    values.put("initial_layer_height", text(job.layerHeight()));
    values.put("max_print_height", text(printer.height()));
    values.put("printer_model", model());
    values.put("printer_technology", "SLA");
    return values;
  }

  private static String ini(Map<String, String> values) {
    StringBuilder text = new StringBuilder();
    values.forEach((key, value) -> text.append(key).append(" = ").append(value).append('\n'));
    return text.toString();
  }

  private static String text(double number) {
    return new TextBuffer(0).add(number, DECIMALS).toString();
  }
}
