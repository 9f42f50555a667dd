package org.strutwork.formats.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;

/** What the text formats of skeletons share. */
public final class SkeletonText {
  /** A picometre: enough to keep nodes apart and to hide the noise of arithmetic. */
  public static final int DECIMALS = 9;

  private static final int DRAIN_BYTES = 1 << 18;

  private SkeletonText() {}

  /** All struts as one skeleton, for a format that holds nothing else. The rest is warned of. */
  public static Skeleton bareStruts(BeamLattice lattice, String format, Consumer<String> warnings) {
    if (lattice.groups().stream()
        .anyMatch(group -> group.keepInside().isPresent() || group.keepOutside().isPresent())) {
      warnings.accept(
          format + " cannot hold a clipping surface, so struts are not trimmed to it. 3MF can.");
    }
    if (!lattice.triangles().isEmpty()) {
      warnings.accept(format + " cannot hold solid bodies, so they are left out. 3MF can.");
    }
    Skeleton skeleton = lattice.skeleton();
    if (!skeleton.balls().isEmpty()) {
      warnings.accept(
          format
              + " cannot hold balls, so it lacks "
              + Numbers.count(skeleton.balls().size(), "ball")
              + ". 3MF can.");
    }
    if (hasFreeFlatEnd(skeleton)) {
      warnings.accept(format + " cannot hold flat strut ends, so they become round. 3MF can.");
    }
    return skeleton;
  }

  /** Refuses a skeleton that a format of beams cannot describe. */
  public static void requireRadii(Skeleton skeleton, String format) {
    if (skeleton.sizing() != Skeleton.Sizing.RADII) {
      throw new StrutworkException(format + " needs a radius at both ends of each strut.");
    }
  }

  /** Adds a point's coordinates with a separator between them. */
  public static TextBuffer add(TextBuffer text, Vec3 point, char separator) {
    return text.add(point.x(), DECIMALS)
        .add(separator)
        .add(point.y(), DECIMALS)
        .add(separator)
        .add(point.z(), DECIMALS);
  }

  /** Adds a point as the XML attributes x, y and z. */
  public static TextBuffer addAttributes(TextBuffer text, Vec3 point) {
    return text.add(" x=\"")
        .add(point.x(), DECIMALS)
        .add("\" y=\"")
        .add(point.y(), DECIMALS)
        .add("\" z=\"")
        .add(point.z(), DECIMALS)
        .add('"');
  }

  /** Whether enough text has gathered to be worth writing. */
  public static boolean isFull(TextBuffer text) {
    return text.size() >= DRAIN_BYTES;
  }

  public static void drainIfFull(TextBuffer text, OutputStream out) throws IOException {
    if (isFull(text)) {
      text.drainTo(out);
    }
  }

  /** Flat ends that meet in pairs are only the joints between the pieces of one strut. */
  private static boolean hasFreeFlatEnd(Skeleton skeleton) {
    BitSet unpaired = new BitSet();
    for (int strut = 0; strut < skeleton.strutCount(); strut++) {
      if (!skeleton.roundStart(strut)) {
        unpaired.flip(skeleton.startNode(strut));
      }
      if (!skeleton.roundEnd(strut)) {
        unpaired.flip(skeleton.endNode(strut));
      }
    }
    return !unpaired.isEmpty();
  }
}
