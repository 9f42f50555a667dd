package org.strutwork.formats.internal.ilt;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.commonlayer.CliPaths;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.scan.StoredPaths;

/** Opens ILT files. The members that the parameter file lists are scanned in its order. */
@Component(service = SliceReader.class)
public final class IltReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("ilt", "ILT scan paths", "ilt");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    InputFiles.checkedSize(file);
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Limits.UNPACKED_BYTES.check(file, zip.stream().mapToDouble(ZipEntry::getSize).sum());
      Set<String> members = new LinkedHashSet<>();
      read(
          file,
          zip,
          MemberNames.PARAMETERS,
          in -> {
            while (in.line()) {
              String line =
                  new String(
                          in.bytes(),
                          in.start(),
                          in.end() - in.start(),
                          StandardCharsets.ISO_8859_1)
                      .strip();
              if (line.startsWith("[") && line.endsWith("]")) {
                members.add(line.substring(1, line.length() - 1));
              }
            }
          });
      long unlisted =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(
                  name -> name.toLowerCase(Locale.ROOT).endsWith(".cli") && !members.contains(name))
              .count();
      if (unlisted > 0) {
        warnings.accept(
            file
                + ": Left out "
                + Numbers.count(unlisted, "CLI file")
                + " that "
                + MemberNames.PARAMETERS
                + " does not list.");
      }
      return StoredPaths.open(
          file,
          "ILT, " + Numbers.count(members.size(), "CLI file"),
          paths -> {
            for (String name : members) {
              read(
                  file,
                  zip,
                  name,
                  in ->
                      CliPaths.readMember(
                          in, MemberNames.partOf(name), MemberNames.kindOf(name), paths, warnings));
            }
          });
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw StrutworkException.in(
          file, "The file is cut off, or is no ZIP archive as ILT is. Copy or export it again.");
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static void read(Path file, ZipFile zip, String name, Consumer<Input> reader) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw StrutworkException.in(
          file, "The archive lacks " + Encodings.quote(name) + ". Export it again.");
    }
    try (CheckedInputStream checked =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      reader.accept(new Input(file, checked));
      checked.skip(entry.getSize());
      if (checked.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("checksum");
      }
    } catch (IOException e) {
      throw StrutworkException.in(
          file,
          SafeNames.oneLine(name),
          "It is damaged, and cannot be unpacked. Copy or export the file again.");
    } catch (StrutworkException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(file.toString())
          ? new StrutworkException(
              file + ", " + SafeNames.oneLine(name) + cause.substring(file.toString().length()), e)
          : e;
    }
  }
}
