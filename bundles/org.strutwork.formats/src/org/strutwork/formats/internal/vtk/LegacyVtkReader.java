package org.strutwork.formats.internal.vtk;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scalar.ValueArrays;

/** Reads legacy VTK files, ASCII or binary, of all five kinds of data set. */
@Component(service = ScalarReader.class)
public final class LegacyVtkReader implements ScalarReader {
  @Override
  public Format format() {
    return new Format("vtk", "VTK, legacy", "vtk");
  }

  @Override
  public ScalarFile read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      return new ValueArrays(file, Piece.arrays(List.of(new LegacyParser(in).parse())), warnings);
    }
  }
}
