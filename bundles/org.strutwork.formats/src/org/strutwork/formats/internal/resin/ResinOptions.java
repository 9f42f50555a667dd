package org.strutwork.formats.internal.resin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Option;
import org.strutwork.formats.internal.input.Encodings;

/**
 * The options of the writers that paint for a display. One that is empty takes the printer's value.
 */
public final class ResinOptions {
  /** In the place of a printer's name. */
  public static final String NONE = "auto";

  static final Option EXPOSURE = new Option("exposure", "Exposure (s)", "");
  static final Option FIRST_EXPOSURE =
      new Option("first-exposure", "First layer's exposure (s)", "");
  static final Option FADE_LAYERS =
      new Option("fade-layers", "Layers that fade from the first exposure", "10");
  static final Option PLACEMENT =
      new Option("placement", "Place on the build plate", "centre", List.of("centre", "design"));

  private static final String PRINTER = "printer";
  private static final Option WIDTH = new Option("display-width", "Display width (mm)", "");
  private static final Option DEPTH = new Option("display-depth", "Display depth (mm)", "");
  private static final Option COLUMNS = new Option("display-columns", "Display columns", "");
  private static final Option ROWS = new Option("display-rows", "Display rows", "");
  private static final List<Option> DISPLAY = List.of(WIDTH, DEPTH, COLUMNS, ROWS);
  private static final Option MIRROR =
      new Option("mirror", "Mirror the pictures", NONE, List.of(NONE, "none", "x", "y", "xy"));

  private ResinOptions() {}

  /** Those of pictures alone, for the printers that suit a format. */
  public static List<Option> forPictures(String usual, Predicate<ResinPrinter> suits) {
    List<String> names = new ArrayList<>(usual.equals(NONE) ? List.of(NONE) : List.of());
    for (ResinPrinter printer : Printers.usable().all()) {
      if (suits.test(printer)) {
        names.add(printer.id());
      }
    }
    return List.of(
        new Option(PRINTER, "Printer", usual, names),
        PLACEMENT,
        WIDTH,
        DEPTH,
        COLUMNS,
        ROWS,
        MIRROR);
  }

  /** Those of a whole job. */
  public static List<Option> forJob(String usual, Predicate<ResinPrinter> suits) {
    List<Option> options = new ArrayList<>(forPictures(usual, suits));
    options.addAll(1, List.of(EXPOSURE, FIRST_EXPOSURE, FADE_LAYERS));
    return options;
  }

  /** Whether the values name a display. The presets sl1 and sl1s speak of SL1 archives only. */
  public static boolean nameDisplay(Map<String, String> values) {
    return DISPLAY.stream().anyMatch(option -> given(option, values))
        || !List.of(NONE, "sl1", "sl1s").contains(printerName(values, NONE));
  }

  /**
   * The printer that is named, or else the usual one, with what the values change of its display.
   */
  static ResinPrinter printer(Map<String, String> values, String usual) {
    String name = printerName(values, usual);
    boolean wholeDisplay = DISPLAY.stream().allMatch(option -> given(option, values));
    ResinPrinter base;
    if (wholeDisplay && List.of(NONE, "sl1", "sl1s").contains(name)) {
      base = Printers.unnamed(new Display(1, 1, 1, 1, false, true, false));
    } else if (name.equals(NONE)) {
      throw new StrutworkException(
          "Name a printer, or give both a display's size and its resolution. 'strutwork printers'"
              + " lists the printers.");
    } else {
      base =
          Printers.installed()
              .find(name)
              .orElseThrow(
                  () ->
                      new StrutworkException(
                          "There is no printer "
                              + Encodings.quote(name)
                              + ". 'strutwork printers' lists them, and says how to add one."));
    }
    Display own = base.display();
    Display display =
        new Display(
            number(WIDTH, own.width(), values, Display.SMALLEST, Display.LARGEST),
            number(DEPTH, own.depth(), values, Display.SMALLEST, Display.LARGEST),
            (int) Math.rint(number(COLUMNS, own.pixelsX(), values, 1, Display.MOST_PIXELS)),
            (int) Math.rint(number(ROWS, own.pixelsY(), values, 1, Display.MOST_PIXELS)),
            own.portrait(),
            own.mirrorX(),
            own.mirrorY());
    String mirroring = MIRROR.choice(values);
    return base.with(mirroring.equals(NONE) ? display : display.mirrored(mirroring));
  }

  static double number(
      Option option, double usual, Map<String, String> values, double least, double most) {
    return new Option(option.key(), option.label(), Numbers.exact(usual))
        .number(values, least, most);
  }

  private static String printerName(Map<String, String> values, String usual) {
    String name = values.getOrDefault(PRINTER, "").strip().toLowerCase(Locale.ROOT);
    return name.isEmpty() || name.equals(NONE) ? usual : name;
  }

  private static boolean given(Option option, Map<String, String> values) {
    return !values.getOrDefault(option.key(), "").isBlank();
  }
}
