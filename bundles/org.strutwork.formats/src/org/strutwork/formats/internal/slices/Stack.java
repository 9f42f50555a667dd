package org.strutwork.formats.internal.slices;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Transform;

/**
 * The layers of one object, each reaching up from the one before.
 *
 * @param bottom where the first sheet starts, before the placement
 * @param placement keeps the sheets level and the right way up
 */
public record Stack(double bottom, List<Sheet> sheets, Transform placement) {
  /** The placed z of a sheet's lower face; one past the last sheet gives the stack's top. */
  double level(int sheet) {
    return placement.origin().z() + (sheet == 0 ? bottom : sheets.get(sheet - 1).top());
  }

  /** The sheet that holds a placed z, if any does. */
  Optional<Sheet> at(double z) {
    int low = -1;
    int high = sheets.size() + 1;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (level(middle) <= z) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low >= 0 && low < sheets.size() ? Optional.of(sheets.get(low)) : Optional.empty();
  }
}
