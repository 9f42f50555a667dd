package org.strutwork.ui.editor.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.strutwork.design.Exports;
import org.strutwork.formats.Format;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.OsgiServices;

/** What a design can be written as. The formats of each are whichever services are installed. */
enum ExportKind {
  SLICES("Slices", "Write the layers for a machine.", SliceWriter.class, "-slices"),
  MESH("Mesh", "Write a closed triangle mesh of the whole solid.", MeshWriter.class, "-mesh"),
  SKELETON(
      "Skeleton",
      "Write the struts as a beam lattice, a table or a beam model.",
      SkeletonWriter.class,
      "-struts");

  final String title;
  final String description;
  private final Class<? extends FormatService> service;
  private final String suffix;

  ExportKind(
      String title, String description, Class<? extends FormatService> service, String suffix) {
    this.title = title;
    this.description = description;
    this.service = service;
    this.suffix = suffix;
  }

  List<Format> formats() {
    return OsgiServices.formats().all(service).stream().map(FormatService::format).toList();
  }

  /** The id of the format to offer first. */
  String usualFormat(Design design) {
    return switch (this) {
      case SLICES -> Exports.sliceFormat(design);
      case MESH -> "stl";
      case SKELETON -> "3mf";
    };
  }

  /** A name beside the design. The suffix keeps gear.lattice's mesh off its part, gear.stl. */
  Path usualTarget(Path design, Format format) {
    return withExtension(design.resolveSibling(DesignResources.stem(design) + suffix), format);
  }

  /** The same name with the ending of another format. */
  Path renamed(Path target, Format format) {
    String name = String.valueOf(target.getFileName());
    boolean known = formats().stream().anyMatch(each -> endsAs(name, each));
    return withExtension(
        known ? target.resolveSibling(DesignResources.stem(target)) : target, format);
  }

  /** Adds the format's ending to a name that lacks it. */
  static Path withExtension(Path target, Format format) {
    String name = String.valueOf(target.getFileName());
    return format.isFolder() || endsAs(name, format)
        ? target
        : target.resolveSibling(name + "." + format.extensions().get(0));
  }

  private static boolean endsAs(String name, Format format) {
    return format.extensions().stream()
        .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
  }
}
