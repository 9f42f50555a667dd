package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.model.FaceSet;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Part;
import org.strutwork.model.Region;

/** A part's own solid material that is no region: an uneven skin, and a core. */
record PartWalls(Inputs inputs, PlaceShapes places, Progress progress) {
  private record Made(List<Shape> shapes) {}

  List<Shape> of(Part part, Shape shape) {
    if (!Skins.isUneven(part) && part.getCore() == null) {
      return List.of();
    }
    List<Object> key =
        new ArrayList<>(
            List.of(
                shape,
                part.getSkin(),
                part.isSolid(),
                Objects.requireNonNullElse(part.getCore(), 0.0)));
    key.add(part.getSkinOn() == null ? "" : places.of(part.getSkinOn()));
    key.add(part.getOpenOn() == null ? "" : places.of(part.getOpenOn()));
    part.getGradations()
        .forEach(each -> key.addAll(List.of(inputs.signature(each), places.usedBy(each))));
    return inputs.remembered(
            part,
            key,
            Made.class,
            () ->
                new Made(
                    Stream.concat(skin(part, shape).stream(), core(part, shape).stream()).toList()))
        .shapes;
  }

  private static Optional<Shape> core(Part part, Shape shape) {
    return part.getCore() == null || part.isSolid()
        ? Optional.empty()
        : Optional.of(DerivedShapes.grown(shape, Thickness.of(-part.getCore())))
            .filter(core -> !core.bounds().isEmpty());
  }

  private Optional<Shape> skin(Part part, Shape shape) {
    if (!Skins.isUneven(part)) {
      return Optional.empty();
    }
    GradedField graded =
        GradedField.allOf(
                part.getGradations(),
                Optional.of(shape),
                inputs,
                places,
                field -> field.rangeIn(shape))
            .get(GradedValue.SKIN);
    Thickness thickness =
        graded == null ? Thickness.of(part.getSkin()) : graded.thickness(shape, progress);
    Shape skin = DerivedShapes.shallowerThan(shape, thickness);
    if (part.getSkinOn() instanceof FaceSet || part.getOpenOn() instanceof FaceSet) {
      BitSet covered = new BitSet();
      covered.set(0, shape.surface().triangleCount());
      if (part.getSkinOn() instanceof FaceSet faces) {
        covered.and(places.selectionOf(faces).triangles());
      }
      if (part.getOpenOn() instanceof FaceSet faces) {
        covered.andNot(places.selectionOf(faces).triangles());
      }
      if (covered.isEmpty()) {
        throw new StrutworkException(
            "all faces that have a skin are also open. Open fewer, or remove the skin.");
      }
      skin = DerivedShapes.around(places.facesOf(part).patchOf(covered).tree(), thickness);
    }
    if (part.getSkinOn() instanceof Region region) {
      skin = DerivedShapes.intersection(places.of(region), skin);
    }
    return Optional.of(DerivedShapes.as(FieldShape.Kind.SKIN, skin));
  }
}
