package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.SliceRecord;

/** Whether a design's slices are current, in a word or two and in a sentence. */
record SliceState(Kind kind, String reason) {
  static final SliceState UNKNOWN = new SliceState(Kind.UNKNOWN, "");

  enum Kind {
    UNKNOWN("–"),
    OUT_OF_DATE("Out of date"),
    NONE("None"),
    NEWER("Current by date"),
    CURRENT("Current");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /**
   * Goes by content for the slices that the workbench wrote, and by date for newer ones beside the
   * design.
   */
  static SliceState of(IFile resource, Design design, Path file, DesignCompiler compiler) {
    List<Path> inputs = new ArrayList<>(compiler.dependencies(design, file));
    inputs.add(file);
    Optional<SliceRecord> noted = SliceRecord.of(resource);
    Optional<Path> newest =
        Stream.concat(
                noted.map(each -> DesignFiles.resolve(file, each.path())).stream(),
                beside(design, file))
            .filter(Files::exists)
            .filter(
                found ->
                    inputs.stream().noneMatch(input -> input.normalize().equals(found.normalize())))
            .max(Comparator.comparingLong(SliceState::date));
    if (newest.isEmpty()) {
      return new SliceState(
          Kind.NONE,
          noted
              .map(each -> each.path() + " is no longer there.")
              .orElse("No slices were exported, and none lie beside the design."));
    }
    long written = date(newest.get());
    String name = DesignFiles.relativePath(file, newest.get());
    if (noted.filter(each -> each.written() == written).isPresent()) {
      return noted.get().digest().equals(DesignDigest.ofSliced(design, file, compiler))
          ? new SliceState(
              Kind.CURRENT, name + " was made from this design and its present inputs.")
          : new SliceState(
              Kind.OUT_OF_DATE,
              name + " was made from another state of the design or of its inputs.");
    }
    return inputs.stream()
        .filter(input -> date(input) > written)
        .findFirst()
        .map(
            input ->
                new SliceState(
                    Kind.OUT_OF_DATE, name + " is older than " + input.getFileName() + "."))
        .orElse(
            new SliceState(
                Kind.NEWER,
                name
                    + " is newer than the design and its inputs. It was not exported here, so only"
                    + " its date is known."));
  }

  /**
   * The names that slices of this design usually have. A 3MF of the design's own name may be a
   * mesh, so it counts only as the design's format.
   */
  private static Stream<Path> beside(Design design, Path file) {
    String stem = DesignResources.stem(file);
    String own = Exports.sliceFormat(design);
    return OsgiServices.formats().all(SliceWriter.class).stream()
        .map(SliceWriter::format)
        .flatMap(
            format ->
                format.isFolder()
                    ? Stream.of(stem + "-slices")
                    : format.extensions().stream()
                        .flatMap(
                            ending ->
                                ending.equals("3mf") && !format.id().equals(own)
                                    ? Stream.of(stem + "-slices." + ending)
                                    : Stream.of(stem + "-slices." + ending, stem + "." + ending)))
        .map(file::resolveSibling);
  }

  private static long date(Path file) {
    return file.toFile().lastModified();
  }
}
