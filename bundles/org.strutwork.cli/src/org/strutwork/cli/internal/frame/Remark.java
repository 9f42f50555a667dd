package org.strutwork.cli.internal.frame;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.Finding;

/**
 * An error or a warning about a design: a finding of validation, or a failure.
 *
 * @param code the kind of fault, for scripts
 * @param message names the file, and where known the line and the element
 */
public record Remark(boolean error, String code, Path file, String message) {
  public static List<Remark> of(List<Finding> findings, Path file) {
    List<Remark> remarks = new ArrayList<>();
    for (Finding finding : findings) {
      String code = finding.code().name().toLowerCase(Locale.ROOT).replace('_', '-');
      remarks.add(new Remark(finding.isError(), code, file, finding.located(file)));
    }
    return remarks;
  }

  public static Remark of(StrutworkException failure, Path file) {
    String message = String.valueOf(failure.getMessage());
    return new Remark(
        true,
        "failed",
        file,
        message.startsWith(file.toString()) ? message : file + ": " + message);
  }

  public static long errorsIn(List<Remark> remarks) {
    return remarks.stream().filter(Remark::error).count();
  }

  public static JsonArray toJson(List<Remark> remarks) {
    JsonArray array = new JsonArray();
    for (Remark remark : remarks) {
      JsonObject entry = new JsonObject();
      entry.addProperty("severity", remark.error ? "error" : "warning");
      entry.addProperty("code", remark.code);
      entry.addProperty("file", remark.file.toString());
      entry.addProperty("message", remark.message);
      array.add(entry);
    }
    return array;
  }

  public void tell(Terminal terminal) {
    if (error) {
      terminal.error(message);
    } else {
      terminal.warn(message);
    }
  }
}
