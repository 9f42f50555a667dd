package org.strutwork.formats.internal.obj;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonReader;

/** Reads the lines of an OBJ file as struts. */
@Component(service = SkeletonReader.class)
public final class ObjSkeletonReader implements SkeletonReader {
  @Override
  public Format format() {
    return new Format("obj", "Wavefront OBJ lines", "obj", "wire");
  }

  @Override
  public BeamLattice read(Path file, Consumer<String> warnings) {
    ObjFile obj = ObjFile.read(file, warnings);
    int[] ends = obj.lineEnds();
    int faces = obj.faces().count();
    if (ends.length == 0) {
      throw StrutworkException.in(
          file,
          "The file holds no lines." + (faces > 0 ? " Its faces can be imported as a part." : ""));
    }
    if (faces > 0) {
      warnings.accept(
          file + ": Left out " + Numbers.count(faces, "face") + ", as struts are made of lines.");
    }
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.NONE);
    for (int i = 0; i < ends.length; i += 2) {
      builder.addStrut(
          node(builder, obj.coordinates(), ends[i]), node(builder, obj.coordinates(), ends[i + 1]));
    }
    return BeamLattice.of(builder.build());
  }

  private static int node(SkeletonBuilder builder, double[] xyz, int vertex) {
    return builder.nodeAt(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }
}
