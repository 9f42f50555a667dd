package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.internal.shard.ShardFile;
import org.strutwork.design.internal.shard.ShardHeader;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartFile;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.scan.ScanFile;
import org.strutwork.slicer.Layer;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** Describes a file that is not a design. */
final class FileFacts {
  private final Path file;
  private final Formats formats;
  private final List<String> warnings = new ArrayList<>();

  private boolean listsFaces;

  FileFacts(Path file, Formats formats) {
    this.file = file;
    this.formats = formats;
  }

  /**
   * An extension such as .3mf may mean several kinds; the most specific that the file holds wins.
   */
  Facts read(Consumer<String> warn) {
    if (Files.isDirectory(file)) {
      throw StrutworkException.in(file, "This is a folder. Name a file in it.");
    }
    if (ShardFile.isShard(file)) {
      return shard();
    }
    Map<Class<? extends FormatService>, Supplier<Facts>> kinds = new LinkedHashMap<>();
    kinds.put(SliceReader.class, this::slices);
    kinds.put(SkeletonReader.class, this::skeleton);
    kinds.put(PartReader.class, this::part);
    kinds.put(ScalarReader.class, this::scalars);
    Set<String> extensions = new TreeSet<>();
    Set<String> refusals = new LinkedHashSet<>();
    for (Map.Entry<Class<? extends FormatService>, Supplier<Facts>> kind : kinds.entrySet()) {
      extensions.addAll(formats.extensions(kind.getKey()));
      if (formats.find(kind.getKey(), file).isPresent()) {
        try {
          warnings.clear();
          Facts facts = kind.getValue().get();
          warnings.forEach(warn);
          return facts;
        } catch (StrutworkException e) {
          refusals.add(String.valueOf(e.getMessage()));
        }
      }
    }
    if (refusals.isEmpty()) {
      throw StrutworkException.in(
          file,
          Files.exists(file)
              ? "Strutwork does not read this kind of file, only ."
                  + String.join(", .", extensions)
                  + "."
              : "There is no such file.");
    }
    throw new StrutworkException(String.join("\n", refusals));
  }

  /** Whether to list each face of a part. */
  FileFacts withFaces(boolean wanted) {
    listsFaces = wanted;
    return this;
  }

  private Facts slices() {
    try (SliceFile slices = formats.openSlices(file, warnings::add)) {
      if (slices instanceof ScanFile paths) {
        return ScanFacts.add(kind("scan paths"), paths);
      }
      DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
      long contours = 0;
      long points = 0;
      for (int index = 0; index < slices.layerCount(); index++) {
        Layer layer = slices.layer(index);
        contours += layer.contourCount();
        points += layer.pointCount();
        heights.accept(slices.top(index) - slices.bottom(index));
      }
      boolean even = heights.getMax() - heights.getMin() < 0.01 * heights.getAverage();
      return kind("slices")
          .text("format", "Format", slices.description())
          .count("layers", "Layers", slices.layerCount())
          .number(
              "layerHeight", "Layer height", heights.getAverage(), even ? "mm" : "mm on average")
          .bounds(slices.bounds())
          .number("volume", "Volume", slices.volume(), "mm³")
          .count("contours", "Contours", contours)
          .count("points", "Points", points);
    }
  }

  private Facts skeleton() {
    BeamLattice lattice = formats.readSkeleton(file, warnings::add);
    Skeleton skeleton = lattice.skeleton();
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    for (int strut = 0; strut < skeleton.strutCount(); strut++) {
      lengths.accept(skeleton.start(strut).distanceTo(skeleton.end(strut)));
      if (skeleton.sizing() == Skeleton.Sizing.RADII) {
        radii.accept(skeleton.startRadius(strut));
        radii.accept(skeleton.endRadius(strut));
      }
    }
    Optional<Shape> solid = solidOf(lattice.triangles());
    Facts facts =
        kind("skeleton")
            .count("struts", "Struts", skeleton.strutCount())
            .count("nodes", "Nodes", skeleton.nodeCount())
            .bounds(skeleton.bounds().union(solid.map(Shape::bounds).orElse(Box.EMPTY)))
            .number("length", "Total length", lengths.getSum(), "mm")
            .text(
                "sizing",
                "Sized by",
                switch (skeleton.sizing()) {
                  case NONE -> "nothing";
                  case RADII -> "radii";
                  case WEIGHT_CURVES -> "weight curves";
                });
    if (radii.getCount() > 0) {
      facts
          .number("thinnestRadius", "Thinnest strut", radii.getMin(), "mm radius")
          .number("thickestRadius", "Thickest strut", radii.getMax(), "mm radius");
    }
    if (solid.isPresent()) {
      facts
          .count(
              "triangles",
              "Triangles",
              lattice.triangles().stream().mapToLong(TriangleMesh::triangleCount).sum())
          .number("meshVolume", "Volume in triangles", solid.get().volume(), "mm³");
    }
    return facts;
  }

  /** The material that a file has beside its struts. */
  private Optional<Shape> solidOf(List<TriangleMesh> meshes) {
    try {
      return meshes.isEmpty()
          ? Optional.empty()
          : Optional.of(Shapes.mesh(TriangleMesh.join(meshes), this::warn));
    } catch (StrutworkException noInside) {
      warn(String.valueOf(noInside.getMessage()));
      return Optional.empty();
    }
  }

  private Facts part() {
    PartFile part = formats.readPartFile(file, warnings::add);
    TriangleMesh material = part.mesh().material();
    part.mesh().unitHint().ifPresent(this::warn);
    Facts facts = kind("part").count("triangles", "Triangles", material.triangleCount());
    try {
      Shape solid = part.shape(this::warn);
      facts.bounds(solid.bounds()).number("volume", "Volume", solid.volume(), "mm³");
      return FaceFacts.add(facts, PartFaces.of(solid.surface(), part.faces()), listsFaces);
    } catch (StrutworkException noInside) {
      warn(String.valueOf(noInside.getMessage()));
      return facts.bounds(material.bounds());
    }
  }

  private Facts scalars() {
    JsonObject arrays = new JsonObject();
    List<String> names = new ArrayList<>();
    for (ScalarFile.Array array : formats.readScalars(file, warnings::add).arrays()) {
      JsonArray components = new JsonArray();
      array.components().forEach(components::add);
      arrays.add(array.name(), components);
      names.add(
          array.name()
              + (components.isEmpty() ? "" : " (" + String.join(", ", array.components()) + ")"));
    }
    return kind("field").add("arrays", arrays, "Arrays", String.join("; ", names));
  }

  private Facts shard() {
    ShardHeader header = ShardFile.open(file).header();
    Facts facts =
        kind("shard")
            .text("name", "Design", header.job().name())
            .text("shard", "Shard", header.shard().toString())
            .text("format", "Format", header.recipe().format())
            .count("firstLayer", "First layer", header.layers().first() + 1L)
            .count("layers", "Layers", header.layers().end() - header.layers().first())
            .count("allLayers", "Layers in all", header.job().layerCount())
            .text("backend", "Backend", header.backend());
    header.knownDevice().ifPresent(device -> facts.text("device", "Device", device));
    return facts;
  }

  private void warn(String sentence) {
    warnings.add(file + ": " + sentence);
  }

  private static Facts kind(String kind) {
    return new Facts().text("kind", "Kind", kind);
  }
}
