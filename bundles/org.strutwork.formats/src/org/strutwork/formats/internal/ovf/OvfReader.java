package org.strutwork.formats.internal.ovf;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.scan.StoredPaths;

/** Opens OpenVectorFormat files. */
@Component(service = SliceReader.class)
public final class OvfReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("ovf", "OpenVectorFormat", "ovf");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    long size = InputFiles.checkedSize(file);
    try (FileChannel channel = FileChannel.open(file)) {
      return StoredPaths.open(
          file, format().name(), paths -> new OvfPlanes(file, channel, size, paths).read(warnings));
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }
}
