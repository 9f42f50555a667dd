package org.strutwork.formats.internal.obj;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.PartReader;

/** Reads the faces of an OBJ file as a part. */
@Component(service = PartReader.class)
public final class ObjPartReader implements PartReader {
  @Override
  public Format format() {
    return new Format("obj", "Wavefront OBJ", "obj");
  }

  @Override
  public PartMesh read(Path file, Consumer<String> warnings) {
    ObjFile obj = ObjFile.read(file, warnings);
    int lines = obj.lineEnds().length / 2;
    if (obj.faces().count() == 0) {
      throw StrutworkException.in(
          file,
          "The file holds no faces." + (lines > 0 ? " Its lines can be imported as struts." : ""));
    }
    if (lines > 0) {
      warnings.accept(
          file + ": Left out " + Numbers.count(lines, "line") + ", as a part is made of faces.");
    }
    return new PartMesh(obj.faces().toMesh(obj.coordinates()));
  }
}
