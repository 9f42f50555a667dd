package org.strutwork.formats.internal.commonlayer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scan.StoredPaths;
import org.strutwork.formats.internal.slices.StackedSlices;
import org.strutwork.scan.internal.paths.VectorKind;

/** Opens CLI files, ASCII or binary. */
@Component(service = SliceReader.class)
public final class CliReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("cli", "Common Layer Interface", "cli");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      CliHeader header = CliHeader.read(in);
      String description = "Common Layer Interface, " + (header.binary() ? "binary" : "ASCII");
      if (!header.kinds().isEmpty()) {
        return StoredPaths.open(
            file,
            description,
            paths -> CliPaths.read(in, header, 0, VectorKind.FILL, paths, warnings));
      }
      return StackedSlices.open(
          file,
          description,
          spool -> {
            CliLayers layers = new CliLayers(in, header, spool);
            layers.read(in, header);
            return List.of(layers.finish(warnings));
          });
    }
  }
}
