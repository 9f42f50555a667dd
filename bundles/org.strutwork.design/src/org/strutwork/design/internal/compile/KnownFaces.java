package org.strutwork.design.internal.compile;

import java.util.Map;
import java.util.WeakHashMap;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.formats.Formats;
import org.strutwork.model.Part;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** The faces of a compiled design's parts, as its face sets see them. */
public final class KnownFaces {
  private static final Map<Shape, PartFaces> OF_SHAPES = new WeakHashMap<>();

  private KnownFaces() {}

  /** Slow only the first time for as long as the part keeps its shape. */
  public static synchronized PartFaces of(Part part, CompiledDesign compiled, Formats formats) {
    return OF_SHAPES.computeIfAbsent(
        compiled.shapeOf(part.getGeometry()),
        shape ->
            new Inputs(compiled.file(), formats, new Cache()).faces(part.getGeometry(), shape));
  }
}
