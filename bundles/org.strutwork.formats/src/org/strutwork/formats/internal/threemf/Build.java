package org.strutwork.formats.internal.threemf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;

/** What a 3MF file's build places, with its components resolved. */
final class Build {
  /**
   * An object that has no components, where the build has it.
   *
   * @param parent the id of the object that it is a component of, or else its own
   * @param index its place among that object's components
   * @param item the build item that leads to it
   * @param covered whether the slices of an object that contains it stand for it
   */
  record Placed(
      ModelObject object,
      long parent,
      int index,
      Transform transform,
      Reference item,
      boolean covered) {
    /** Whether slices stay level and as high, as the slice extension demands. */
    boolean isPlanar() {
      return Math.abs(transform.x().z()) + Math.abs(transform.y().z()) < TOLERANCE
          && transform.z().distanceTo(Transform.IDENTITY.z()) < TOLERANCE;
    }
  }

  /** All that an object unfolds into. Doubles, as components can multiply beyond any long. */
  private record Size(double objects, double triangles, double beams, int levels) {
    static final Size NONE = new Size(0, 0, 0, 0);

    Size plus(Size other) {
      return new Size(
          objects + other.objects,
          triangles + other.triangles,
          beams + other.beams,
          Math.max(levels, other.levels));
    }
  }

  static final String NOT_PLANAR =
      "The transform tilts a sliced object or changes its height, so its slices do not fit it.";

  private static final double TOLERANCE = 1e-9;

  private final Models models;
  private final Map<ModelObject, Size> sizes = new IdentityHashMap<>();
  private final Set<ModelObject> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Placed> placed = new ArrayList<>();

  private Build(Models models) {
    this.models = models;
  }

  /** Counts first, so that a few bytes of components cannot unfold into more than the limits. */
  static List<Placed> of(Models models, Consumer<String> warnings) {
    List<Reference> items = models.root().items();
    if (items.isEmpty()) {
      items = looseObjects(models);
      warnings.accept(
          models.file() + ": Its build has no items, so each object is taken where it is defined.");
    }
    items = printable(items, models, warnings);
    Build build = new Build(models);
    Size total = Size.NONE;
    for (Reference item : items) {
      total = total.plus(build.size(item));
    }
    Limits.INSTANCES.check(models.file(), total.objects);
    Limits.TRIANGLES.check(models.file(), total.triangles);
    Limits.STRUTS.check(models.file(), total.beams);
    for (Reference item : items) {
      build.place(item, item.id(), 0, Transform.IDENTITY, item, false);
    }
    return build.placed;
  }

  private static List<Reference> printable(
      List<Reference> items, Models models, Consumer<String> warnings) {
    List<Reference> printed = items.stream().filter(Reference::printable).toList();
    if (printed.isEmpty() && !items.isEmpty()) {
      throw models.fault(
          items.get(0), "No item of the build is printable. Mark one as printable in the slicer.");
    }
    if (printed.size() < items.size()) {
      warnings.accept(
          models.file()
              + ": Left out "
              + Numbers.count(items.size() - printed.size(), "item")
              + " that the file marks as not printable.");
    }
    return printed;
  }

  /** The objects that are neither a component nor a clipping mesh of another. */
  private static List<Reference> looseObjects(Models models) {
    Map<Long, ModelObject> loose = new LinkedHashMap<>(models.root().objects());
    for (ModelObject object : models.root().objects().values()) {
      object.components().forEach(component -> loose.remove(component.id()));
      object.beams().flatMap(ObjectBeams::clippingMesh).ifPresent(mesh -> loose.remove(mesh.id()));
    }
    return loose.values().stream().map(models::referenceTo).toList();
  }

  private Size size(Reference reference) {
    ModelObject object = models.object(reference);
    Size size = sizes.get(object);
    if (size != null) {
      return size;
    }
    if (!enclosing.add(object)) {
      throw models.fault(
          reference, "The components form a cycle: object " + object.id() + " contains itself.");
    }
    Limits.NESTING.check(models.file(), enclosing.size());
    Size parts = Size.NONE;
    for (Reference component : object.components()) {
      parts = parts.plus(size(component));
    }
    enclosing.remove(object);
    Limits.NESTING.check(models.file(), parts.levels + 1);
    size = parts.plus(ownSize(object, parts.levels + 1));
    sizes.put(object, size);
    return size;
  }

  private Size ownSize(ModelObject object, int levels) {
    double triangles = object.mesh().triangleCount();
    double beams = 0;
    if (object.beams().isPresent()) {
      ObjectBeams lattice = object.beams().get();
      triangles +=
          lattice.clippingMesh().map(clip -> models.object(clip).mesh().triangleCount()).orElse(0);
      beams = lattice.skeleton().strutCount() + lattice.skeleton().balls().size();
    }
    return new Size(1, triangles, beams, levels);
  }

  private void place(
      Reference reference,
      long parent,
      int index,
      Transform outer,
      Reference item,
      boolean covered) {
    ModelObject object = models.object(reference);
    Transform transform = reference.transform().then(outer);
    if (object.components().isEmpty() || object.sliceStack().isPresent()) {
      placed.add(new Placed(object, parent, index, transform, item, covered));
    }
    for (int i = 0; i < object.components().size(); i++) {
      place(
          object.components().get(i),
          object.id(),
          i,
          transform,
          item,
          covered || object.sliceStack().isPresent());
    }
  }
}
