package org.strutwork.formats.internal.ltcx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SkeletonText;

/** Writes LTCX, with nodes numbered in order, as nTop's library takes them. */
@Component(service = SkeletonWriter.class)
public final class LtcxWriter implements SkeletonWriter {
  /** Radii, in millimetres, that differ by less than this can share a node. */
  private static final double SAME_RADIUS = 1e-6;

  private record SizedNode(int node, long radiusSteps) {}

  @Override
  public Format format() {
    return new Format("ltcx", "nTop lattice graph", "ltcx");
  }

  @Override
  public void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings) {

    Skeleton skeleton = SkeletonText.bareStruts(lattice, "LTCX", warnings);
    SkeletonText.requireRadii(skeleton, "LTCX");
    AtomicFile.write(
        target,
        out -> {
          TextBuffer text = new TextBuffer(0).add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
          text.add("<graph id=\"0\" name=\"").add(SafeNames.xml(name));
          text.add("\" units=\"mm\" type=\"rnd\">\n<nodegroup>\n");
          int[] ends = writeNodes(skeleton, text, out, warnings);
          text.add("</nodegroup>\n<beamgroup>\n");
          for (int strut = 0; strut < skeleton.strutCount(); strut++) {
            text.add("<beam id=\"").add(strut).add("\" n1=\"").add(ends[2 * strut]);
            text.add("\" n2=\"").add(ends[2 * strut + 1]).add("\"/>\n");
            SkeletonText.drainIfFull(text, out);
          }
          text.add("</beamgroup>\n</graph>\n").drainTo(out);
        });
  }

  /** Writes a node once for each radius that struts have there, and gives the id at each end. */
  private static int[] writeNodes(
      Skeleton skeleton, TextBuffer text, OutputStream out, Consumer<String> warnings)
      throws IOException {
    Map<SizedNode, Integer> ids = new HashMap<>();
    BitSet written = new BitSet();
    BitSet repeated = new BitSet();
    int[] ends = new int[2 * skeleton.strutCount()];
    for (int end = 0; end < ends.length; end++) {
      int node = end % 2 == 0 ? skeleton.startNode(end / 2) : skeleton.endNode(end / 2);
      double radius = end % 2 == 0 ? skeleton.startRadius(end / 2) : skeleton.endRadius(end / 2);
      int next = ids.size();
      ends[end] =
          ids.computeIfAbsent(new SizedNode(node, Math.round(radius / SAME_RADIUS)), key -> next);
      if (ends[end] == next) {
        repeated.set(node, written.get(node));
        written.set(node);
        SkeletonText.addAttributes(text.add("<node id=\"").add(next).add('"'), skeleton.node(node));
        text.add(" r=\"").add(radius, SkeletonText.DECIMALS).add("\"/>\n");
        SkeletonText.drainIfFull(text, out);
      }
    }
    if (!repeated.isEmpty()) {
      warnings.accept(
          "In LTCX a node has one radius, so "
              + Numbers.count(repeated.cardinality(), "node")
              + " where struts differ became several in the same place. 3MF keeps them joined.");
    }
    return ends;
  }
}
