package org.strutwork.design.internal.elements;

import java.util.stream.DoubleStream;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Part;

/** What a part's values say of its skin. */
public final class Skins {
  private Skins() {}

  public static boolean hasSkin(Part part) {
    return part.getSkin() > 0 || !part.getGradations().isEmpty();
  }

  /** Whether it is more than one thickness under all the surface, less some open regions. */
  public static boolean isUneven(Part part) {
    return hasSkin(part)
        && !part.isSolid()
        && (!part.getGradations().isEmpty()
            || part.getSkinOn() != null
            || part.getOpenOn() instanceof FaceSet);
  }

  /** The most that the design states; a formula may give more. */
  public static double thickest(Part part) {
    return graded(part).max().orElse(part.getSkin());
  }

  public static double thinnest(Part part) {
    return graded(part).min().orElse(part.getSkin());
  }

  private static DoubleStream graded(Part part) {
    return part.getGradations().stream()
        .filter(each -> !Gradations.takesSourceAsValue(each))
        .flatMapToDouble(each -> DoubleStream.of(each.getFrom(), each.getTo()));
  }
}
