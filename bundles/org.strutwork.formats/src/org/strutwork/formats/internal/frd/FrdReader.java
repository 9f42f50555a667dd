package org.strutwork.formats.internal.frd;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scalar.ValueArrays;

/** Reads CalculiX's results at nodes, ASCII or binary. The stress is the usual array. */
@Component(service = ScalarReader.class)
public final class FrdReader implements ScalarReader {
  @Override
  public Format format() {
    return new Format("frd", "CalculiX results", "frd");
  }

  @Override
  public ScalarFile read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      return new ValueArrays(
          file, new FrdParser(in).parse(warnings), ResultBlocks.STRESS, warnings);
    }
  }
}
