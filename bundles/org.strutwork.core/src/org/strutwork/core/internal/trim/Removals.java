package org.strutwork.core.internal.trim;

import org.strutwork.core.geometry.Vec3;

/**
 * What the rules of trimming take from the struts that lie in a part. Volumes are those of plain
 * rods.
 *
 * @param complete whether every strut was looked at; otherwise shares and volumes are estimates,
 *     and there may be more and larger pieces
 * @param pieces how many floating pieces were met
 * @param largest the largest of them; a crumb only if all are
 */
public record Removals(
    boolean complete, Loss cut, Loss dangling, Loss floating, int pieces, Piece largest) {
  /** What a lattice that keeps everything loses. */
  public static final Removals NONE =
      new Removals(true, Loss.NONE, Loss.NONE, Loss.NONE, 0, Piece.NONE);

  /**
   * What one rule takes.
   *
   * @param share of the volume of all struts in the part
   * @param place a point on one of the struts
   */
  public record Loss(double volume, double share, Vec3 place) {
    static final Loss NONE = new Loss(0, 0, Vec3.ZERO);
  }

  /**
   * Struts that are joined to each other and to nothing else.
   *
   * @param crumb whether it is just a corner that the surface cut off the lattice beside it, and
   *     not a body or a limb of the part
   */
  public record Piece(double volume, boolean crumb, Vec3 place) {
    static final Piece NONE = new Piece(0, true, Vec3.ZERO);
  }

  public double volume() {
    return cut.volume + dangling.volume + floating.volume;
  }
}
