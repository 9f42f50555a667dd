package org.strutwork.formats;

import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.skeleton.ScalarSamples;

/** The arrays of a result file, from which one scalar is chosen. */
public interface ScalarFile {
  /** The component that is the von Mises stress of a tensor. */
  String VON_MISES = "mises";

  /** The component that is the length of a vector. */
  String MAGNITUDE = "magnitude";

  /**
   * An array, or a column of a table.
   *
   * @param components what {@link #select} takes for it; none if the array is a scalar
   */
  record Array(String name, List<String> components) {}

  List<Array> arrays();

  /**
   * One scalar, at points in the file's own unit. Names match in any letter case. A choice that is
   * wrong, or missing and not obvious, is refused with what there is to choose from.
   *
   * @param array a name, or blank for the only array, or the usual one of the format
   * @param component a name, a number from 0, {@link #VON_MISES} or {@link #MAGNITUDE}; blank takes
   *     a scalar itself, a vector's magnitude and a tensor's von Mises stress
   */
  ScalarSamples select(String array, String component);

  /**
   * The same, for a caller that wants to hear of points that were left out for having no value.
   * Otherwise that is said to whoever took the warnings when the file was read.
   *
   * @since 0.2
   */
  default ScalarSamples select(String array, String component, Consumer<String> warnings) {
    return select(array, component);
  }
}
