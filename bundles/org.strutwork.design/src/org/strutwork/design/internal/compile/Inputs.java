package org.strutwork.design.internal.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.SkeletonFiles;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartFile;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.ScalarFile;
import org.strutwork.model.BoxGeometry;
import org.strutwork.model.CylinderGeometry;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Geometry;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Item;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.SampleSource;
import org.strutwork.model.Slicing;
import org.strutwork.model.SphereGeometry;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Spelling;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** The files and shapes of one design, each read or made only if it has changed. */
public final class Inputs {
  private static final Set<EClass> WITHOUT_SHAPE =
      Set.of(
          Literals.LOAD_CASE,
          Literals.ANALYSIS,
          Literals.OPTIMISATION,
          Literals.SLICING,
          Literals.SCANNING,
          Literals.PRINTER);

  private final Path designFile;
  private final Formats formats;
  private final Cache cache;

  public Inputs(Path designFile, Formats formats, Cache cache) {
    this.designFile = designFile;
    this.formats = formats;
    this.cache = cache;
  }

  /** Reports each file that is not there. */
  public void checkPresent(Design design, Findings findings) {
    Elements.forEachPath(
        design,
        (element, attribute) -> {
          if (element.eGet(attribute) instanceof String path && !exists(path)) {
            findings.error(
                Code.MISSING_FILE,
                element,
                attribute,
                "the file "
                    + path
                    + " is missing. Restore it, or correct the path, which starts from the design's"
                    + " folder."
                    + similarFile(path));
          }
        });
  }

  /** Every file that a design needs. A path that this system cannot have is left to validation. */
  public List<Path> filesOf(Design design) {
    Set<Path> files = new LinkedHashSet<>();
    Elements.forEachPath(
        design,
        (element, attribute) ->
            tryResolve((String) element.eGet(attribute))
                .ifPresent(
                    file ->
                        files.addAll(
                            element instanceof ImportedSkeleton
                                ? SkeletonFiles.of(formats, file)
                                : element instanceof Item ? withInputs(file) : List.of(file))));
    return List.copyOf(files);
  }

  /** An item's design, and the files that it needs. Validation tells of one that cannot be read. */
  private List<Path> withInputs(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    try {
      Design design = DesignFiles.load(file);
      design.getItems().clear();
      files.addAll(new Inputs(file, formats, cache).filesOf(design));
    } catch (StrutworkException unreadable) {
      return files;
    }
    return files;
  }

  /** A value that changes with any file that an item needs. */
  List<Object> stampsOf(Item item) {
    return withInputs(resolve(item.getFile())).stream()
        .filter(Files::isRegularFile)
        .map(Inputs::stamp)
        .toList();
  }

  /** The design's own name, or else its file's. */
  public String nameOf(Design design) {
    return Objects.requireNonNullElse(
        design.getName(),
        String.valueOf(designFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  DesignCompiler newCompiler() {
    return new DesignCompiler(formats);
  }

  private boolean exists(String path) {
    return tryResolve(path).filter(Files::isRegularFile).isPresent();
  }

  private Optional<Path> tryResolve(String path) {
    try {
      return Optional.of(resolve(path));
    } catch (StrutworkException notAPath) {
      return Optional.empty();
    }
  }

  /** A name in the wrong case, for one, works on Windows and nowhere else. */
  private String similarFile(String path) {
    try (Stream<Path> siblings = Files.list(resolve(path).toAbsolutePath().resolveSibling(""))) {
      return Spelling.suggestion(
          String.valueOf(resolve(path).getFileName()),
          siblings.map(each -> String.valueOf(each.getFileName())).sorted().toList());
    } catch (IOException | StrutworkException noSuchFolder) {
      return "";
    }
  }

  /** A mesh or a primitive, where its part's placement puts it. */
  public Shape shape(Geometry geometry, Consumer<String> warnings) {
    Transform frame = Placements.frameOf(geometry);
    return cache.get(
        Elements.describe(geometry),
        List.of(signature(geometry), frame),
        Shape.class,
        warnings,
        said -> placed(geometry, frame, said));
  }

  /** A mesh or a primitive in a frame, which may be a mirror's. */
  Shape placed(Geometry geometry, Transform frame, Consumer<String> warnings) {
    if (geometry instanceof MeshGeometry mesh) {
      return mend(mesh, frame, warnings);
    }
    if (geometry instanceof BoxGeometry box) {
      return Shapes.box(
          box.getSize(),
          unmirrored(
              Transform.placement(box.getPosition(), box.getRotation()).then(frame),
              box.getSize().x()));
    }
    if (geometry instanceof CylinderGeometry cylinder) {
      return Shapes.cylinder(
          cylinder.getRadius(),
          cylinder.getHeight(),
          unmirrored(
              Transform.placement(cylinder.getPosition(), cylinder.getRotation()).then(frame), 0));
    }
    SphereGeometry sphere = (SphereGeometry) geometry;
    return Shapes.sphere(sphere.getRadius(), frame.apply(sphere.getPosition()));
  }

  /**
   * A primitive is its own mirror image about half some x, so a turn can place it as a mirror
   * would.
   */
  private static Transform unmirrored(Transform placement, double x) {
    return placement.determinant() > 0
        ? placement
        : new Transform(
            placement.x().times(-1),
            placement.y(),
            placement.z(),
            placement.apply(new Vec3(x, 0, 0)));
  }

  /**
   * The faces of a part's shape: those that its file names, or else those that its surface shows.
   */
  PartFaces faces(Geometry geometry, Shape shape) {
    return cached(
        geometry,
        0,
        List.of(shape),
        PartFaces.class,
        () -> {
          if (!(geometry instanceof MeshGeometry mesh)) {
            return PartFaces.of(shape.surface(), List.of());
          }
          PartFile file = part(resolve(mesh.getFile()), saidAlready -> {});
          Transform placement = placement(mesh, file.mesh()).then(Placements.frameOf(mesh));
          return PartFaces.of(
              shape.surface(),
              file.faces().stream().map(face -> face.transformed(placement)).toList());
        });
  }

  private static Transform placement(MeshGeometry geometry, PartMesh part) {
    return Placements.of(
        Placements.factor(geometry.getUnit(), part) * geometry.getScale(),
        geometry.getPosition(),
        geometry.getRotation());
  }

  private Shape mend(MeshGeometry geometry, Transform frame, Consumer<String> warnings) {
    PartFile file = part(resolve(geometry.getFile()), warnings);
    PartMesh part = file.mesh();
    if (part.inMillimetres() && geometry.getUnit() != FileUnit.AUTO) {
      warnings.accept(
          "the file states its own unit, which is used instead of "
              + geometry.getUnit()
              + ". To resize the part, set its scale.");
    }
    return mend(
        file.volumes(), placement(geometry, part).then(frame), geometry.getFile(), warnings);
  }

  /** The solid of meshes from a file, with the file's name in all that is said of it. */
  static Shape mend(
      List<MeshVolume> volumes, Transform placement, String path, Consumer<String> warnings) {
    try {
      return Shapes.mesh(volumes, placement, warning -> warnings.accept(path + ": " + warning));
    } catch (StrutworkException e) {
      throw new StrutworkException(path + ": " + e.getMessage(), e);
    }
  }

  public PartFile part(Path file, Consumer<String> warnings) {
    return cache.get(
        subject(file),
        stamp(file),
        PartFile.class,
        warnings,
        said -> formats.readPartFile(file, said));
  }

  public BeamLattice beams(Path file, Consumer<String> warnings) {
    return cache.get(
        subject(file),
        stamps(file),
        BeamLattice.class,
        warnings,
        said -> formats.readSkeleton(file, said));
  }

  Import placed(ImportedSkeleton skeleton, Consumer<String> warnings) {
    return cache.get(
        Elements.describe(skeleton),
        List.of(signature(skeleton), Placements.frameOf(skeleton)),
        Import.class,
        warnings,
        said -> Import.of(beams(resolve(skeleton.getFile()), said), skeleton, said));
  }

  public Path resolve(String path) {
    return DesignFiles.resolve(designFile, path);
  }

  /** A source's samples, placed in the design. */
  PlacedSamples samples(SampleSource source, Consumer<String> warnings) {
    Path file = resolve(source.getFile());
    return cache.get(
        Elements.describe(source),
        signature(source),
        PlacedSamples.class,
        warnings,
        said ->
            PlacedSamples.of(
                cache.get(
                    subject(file),
                    stamp(file),
                    ScalarFile.class,
                    said,
                    read -> formats.readScalars(file, read)),
                source,
                said));
  }

  /**
   * The result of work for one piece of an element, which depends only on it, its frame and some
   * values.
   */
  <T> T cached(EObject element, int piece, List<?> values, Class<T> type, Supplier<T> work) {
    return cache.get(
        Elements.describe(element) + piece,
        List.of(signature(element), Placements.frameOf(element), values),
        type,
        none -> {},
        said -> work.get());
  }

  /** The result of work on a design's slices, which outlives edits of its loads and its output. */
  <T> T cachedForSlices(Design design, Class<T> type, Supplier<T> work) {
    List<Object> values =
        new ArrayList<>(
            List.of(design.getOrientation(), design.getThreshold(), design.getNodeBulge()));
    Slicing slicing = design.getSlicing();
    values.addAll(
        Arrays.asList(
            slicing.getLayerHeight(),
            slicing.getPixelSize(),
            slicing.getTolerance(),
            slicing.getVoxelSize()));
    design.eContents().stream()
        .filter(child -> !WITHOUT_SHAPE.contains(child.eClass()))
        .forEach(child -> values.add(signature(child)));
    return remembered(design, values, type, work);
  }

  /** The result of work for an element, which depends on nothing but some values. */
  <T> T remembered(EObject element, List<?> values, Class<T> type, Supplier<T> work) {
    return cache.get(Elements.describe(element), values, type, none -> {}, said -> work.get());
  }

  /**
   * A value that is equal for two elements just if they mean the same, files and references
   * included.
   */
  List<Object> signature(EObject element) {
    List<Object> signature = new ArrayList<>(List.of(element.eClass()));
    for (EStructuralFeature feature : Meta.values(element.eClass())) {
      Object value =
          feature == Literals.IDENTIFIED__ID
              ? ""
              : Objects.requireNonNullElse(element.eGet(feature), "");
      signature.add(value instanceof EObject target ? signature(target) : value);
      if (Meta.fileKind(feature).isPresent()) {
        signature.add(
            element instanceof ImportedSkeleton
                ? stamps(resolve((String) value))
                : stamp(resolve((String) value)));
      }
    }
    element.eContents().forEach(child -> signature.add(signature(child)));
    return signature;
  }

  private static String subject(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private Object stamps(Path skeleton) {
    return SkeletonFiles.of(formats, skeleton).stream().map(Inputs::stamp).toList();
  }

  private static Object stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(
          file.toRealPath().toString(), attributes.size(), attributes.lastModifiedTime());
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }
}
