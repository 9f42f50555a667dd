package org.strutwork.core.internal.trim;

/**
 * Which struts to keep.
 *
 * @param netted whether a surface net holds the ends that are cut
 */
public record TrimRules(
    boolean wholeOnly, boolean removeFloating, boolean removeDangling, boolean netted) {
  public boolean removesAny() {
    return wholeOnly || removeFloating || removeDangling;
  }
}
