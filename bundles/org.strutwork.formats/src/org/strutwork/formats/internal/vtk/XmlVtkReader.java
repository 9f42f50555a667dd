package org.strutwork.formats.internal.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.formats.Format;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.input.Xml;
import org.strutwork.formats.internal.scalar.ValueArrays;

/** Reads unstructured grids and images in VTK's XML formats, in all encodings but LZ4 and LZMA. */
@Component(service = ScalarReader.class)
public final class XmlVtkReader implements ScalarReader {
  @Override
  public Format format() {
    return new Format("vtu", "VTK unstructured grid or image", "vtu", "vti");
  }

  @Override
  public ScalarFile read(Path file, Consumer<String> warnings) {
    try (InputStream in = InputFiles.openText(file)) {
      return new ValueArrays(
          file, Piece.arrays(new XmlParser(new Xml(file, "", in)).parse()), warnings);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }
}
