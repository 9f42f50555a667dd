package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.internal.output.SkeletonText;

/** Writes a strut in each row of a comma-separated table. */
@Component(service = SkeletonWriter.class)
public final class StrutTableWriter implements SkeletonWriter {
  @Override
  public Format format() {
    return new Format("csv", "Strut table", "csv");
  }

  @Override
  public void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings) {

    Skeleton skeleton = SkeletonText.bareStruts(lattice, "A strut table", warnings);
    boolean tapered =
        skeleton.sizing() == Skeleton.Sizing.RADII
            && IntStream.range(0, skeleton.strutCount())
                .anyMatch(
                    strut ->
                        Math.abs(skeleton.startRadius(strut) - skeleton.endRadius(strut)) > 1e-9);
    String sizes =
        switch (skeleton.sizing()) {
          case NONE -> "";
          case RADII -> tapered ? ",r1,r2" : ",radius";
          case WEIGHT_CURVES -> ",support,ya,yb,theta1,theta2";
        };
    AtomicFile.write(
        target,
        out -> {
          TextBuffer text = new TextBuffer(0).add("x1,y1,z1,x2,y2,z2").add(sizes).add('\n');
          for (int strut = 0; strut < skeleton.strutCount(); strut++) {
            SkeletonText.add(text, skeleton.start(strut), ',').add(',');
            SkeletonText.add(text, skeleton.end(strut), ',');
            for (double size : sizes(skeleton, strut, tapered)) {
              text.add(',').add(size, SkeletonText.DECIMALS);
            }
            SkeletonText.drainIfFull(text.add('\n'), out);
          }
          text.drainTo(out);
        });
  }

  private static double[] sizes(Skeleton skeleton, int strut, boolean tapered) {
    return switch (skeleton.sizing()) {
      case NONE -> new double[0];
      case RADII ->
          tapered
              ? new double[] {skeleton.startRadius(strut), skeleton.endRadius(strut)}
              : new double[] {skeleton.startRadius(strut)};
      case WEIGHT_CURVES -> {
        Skeleton.WeightCurve curve = skeleton.weightCurve(strut);
        yield new double[] {
          curve.support(), curve.ya(), curve.yb(), curve.theta1(), curve.theta2()
        };
      }
    };
  }
}
