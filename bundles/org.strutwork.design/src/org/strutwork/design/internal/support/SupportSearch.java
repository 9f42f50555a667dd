package org.strutwork.design.internal.support;

import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.model.Printability;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.slicer.SliceSettings;

/** Finds the supports of a solid. */
public final class SupportSearch {
  private SupportSearch() {}

  public static SupportSet of(
      Solid solid,
      SliceSettings slices,
      Supports settings,
      Printability printability,
      Progress progress) {
    if (settings.getStyle() != SupportStyle.NONE) {
      throw new StrutworkException("supports cannot be made for it.");
    }
    return SupportSet.NONE;
  }
}
