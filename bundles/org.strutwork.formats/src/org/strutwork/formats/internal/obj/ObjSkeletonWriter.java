package org.strutwork.formats.internal.obj;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.internal.output.SkeletonText;

/** Writes the centre lines of struts as OBJ. */
@Component(service = SkeletonWriter.class)
public final class ObjSkeletonWriter implements SkeletonWriter {
  @Override
  public Format format() {
    return new Format("obj", "Wavefront OBJ lines", "obj");
  }

  @Override
  public void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings) {

    Skeleton skeleton = SkeletonText.bareStruts(lattice, "OBJ", warnings);
    if (skeleton.sizing() != Skeleton.Sizing.NONE) {
      warnings.accept("OBJ holds only the struts' centre lines, not their radii.");
    }
    AtomicFile.write(
        target,
        out -> {
          TextBuffer text = new TextBuffer(0).add(ObjMeshWriter.header(name));
          for (int node = 0; node < skeleton.nodeCount(); node++) {
            SkeletonText.add(text.add("v "), skeleton.node(node), ' ').add('\n');
            SkeletonText.drainIfFull(text, out);
          }
          for (int strut = 0; strut < skeleton.strutCount(); strut++) {
            text.add("l ")
                .add(skeleton.startNode(strut) + 1L)
                .add(' ')
                .add(skeleton.endNode(strut) + 1L)
                .add('\n');
            SkeletonText.drainIfFull(text, out);
          }
          text.drainTo(out);
        });
  }
}
