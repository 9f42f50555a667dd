package org.strutwork.design.internal.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.elements.SkeletonFiles;
import org.strutwork.formats.Formats;
import org.strutwork.formats.internal.resin.Printers;
import org.strutwork.formats.internal.resin.ResinPrinter;
import org.strutwork.model.Design;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Item;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Parameters;

/** Follows a design's paths, and those of a build's designs, to every file that they need. */
final class Packer {
  private final Path main;
  private final Formats formats;
  private final PackLayout layout;
  private final Map<Path, Pack.Entry> entries = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> missing = new ArrayList<>();

  Packer(Path main, Formats formats) {
    this.main = main;
    this.formats = formats;
    layout = new PackLayout(main);
  }

  Pack pack(Design design) {
    addDesign(design, main, add(List.of(main)));
    if (!missing.isEmpty()) {
      throw new StrutworkException(String.join("\n", missing));
    }
    addPrinter(design);
    return new Pack(
        String.valueOf(main.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
        List.copyOf(entries.values()),
        List.copyOf(warnings));
  }

  private void addDesign(Design design, Path file, Path place) {
    // Marked as done first, so that a build which holds itself comes to an end.
    entries.put(place, new Pack.Entry(slashed(place), file, Optional.of(new byte[0])));
    Elements.forEachPath(
        design,
        (element, attribute) ->
            element.eSet(
                attribute, addInput(element, (String) element.eGet(attribute), file, place)));
    entries.put(
        place, new Pack.Entry(slashed(place), file, Optional.of(LatticeXml.toBytes(design))));
  }

  /** Gives the path that leads to the input from a design's place in the pack. */
  private String addInput(EObject element, String path, Path file, Path place) {
    Path input = DesignFiles.resolve(file, path);
    if (!Files.isRegularFile(input)) {
      String message =
          Elements.describe(element)
              + ": the file "
              + path
              + " is missing, so it cannot be packed. Restore it, or correct the path.";
      missing.add(
          new Finding(
                  Finding.Severity.ERROR,
                  Finding.Code.MISSING_FILE,
                  message,
                  element,
                  Optional.empty())
              .located(file));
      return path;
    }
    Path packed =
        add(
            element instanceof ImportedSkeleton
                ? SkeletonFiles.of(formats, input)
                : List.of(input));
    if (element instanceof Item item) {
      if (entries.get(packed).rewritten().isEmpty()) {
        addDesign(DesignFiles.load(input), input, packed);
      }
      addOverrides(item, input, packed);
    } else if (path.toLowerCase(Locale.ROOT).matches(".*\\.(step|stp)")) {
      warnings.add(
          input.getFileName()
              + " is a STEP file. The receiver needs Gmsh to read it, and the same version of Gmsh"
              + " to get the same slices.");
    }
    return slashed(place.resolveSibling("").relativize(packed));
  }

  /** An item's values can give its design another file. */
  private void addOverrides(Item item, Path file, Path place) {
    if (item.getValues() == null) {
      return;
    }
    Design design = DesignFiles.load(file);
    List<String> settings = new ArrayList<>();
    for (String setting : item.getValues().split(";", -1)) {
      String[] sides = setting.split("=", 2);
      Optional<EObject> holder =
          sides.length == 2 ? fileHolder(design, sides[0].strip()) : Optional.empty();
      settings.add(
          holder.isPresent()
              ? sides[0] + "=" + addInput(holder.get(), sides[1].strip(), file, place)
              : setting);
    }
    item.setValues(String.join(";", settings));
  }

  /** The element whose file a value's name stands for, found by setting it in a copy. */
  private static Optional<EObject> fileHolder(Design design, String name) {
    Design trial = EcoreUtil.copy(design);
    String probe = UUID.randomUUID().toString();
    try {
      Parameters.set(trial, name, probe);
    } catch (StrutworkException notText) {
      return Optional.empty();
    }
    List<EObject> holders = new ArrayList<>();
    Elements.forEachPath(
        trial,
        (element, attribute) -> {
          if (probe.equals(element.eGet(attribute))) {
            holders.add(element);
          }
        });
    return holders.stream().findFirst();
  }

  private void addPrinter(Design design) {
    String id = Exports.sliceOptions(design).getOrDefault("printer", "");
    if (!id.isEmpty() && Printers.installed().find(id).filter(ResinPrinter::own).isPresent()) {
      warnings.add(
          "The printer "
              + id
              + " is one of your own, so your list of printers is packed as "
              + slashed(add(List.of(Printers.userFile())))
              + ". The receiver must name that file in STRUTWORK_PRINTERS.");
    }
  }

  /** Gives the place of the first. */
  private Path add(List<Path> files) {
    Path folder = layout.folderFor(files);
    for (Path file : files) {
      Path place = folder.resolve(file.getFileName());
      entries.putIfAbsent(place, new Pack.Entry(slashed(place), file, Optional.empty()));
    }
    return folder.resolve(files.get(0).getFileName());
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }
}
