package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is wrong with designs. */
@Command(
    name = "validate",
    description = {
      "Find the errors and warnings of a design.",
      "The exit code is 1 if there is an error."
    },
    footer = {
      "  strutwork validate bracket.lattice",
      "  strutwork validate designs/*.lattice --strict"
    })
public final class ValidateCommand extends Subcommand {
  @Parameters(paramLabel = "DESIGN", arity = "1..*", description = "One or more .lattice files.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--strict", order = 1, description = "Fail on warnings too.")
  private boolean strict;

  @Option(names = "--json", order = 2, description = "Write JSON.")
  private boolean json;

  @Mixin private Overrides overrides = new Overrides();

  private final Designs designs = new Designs();

  @Override
  protected int run(Terminal terminal) {
    List<Remark> all = new ArrayList<>();
    for (Path file : files) {
      List<Remark> remarks = validate(file, terminal);
      all.addAll(remarks);
      if (!json) {
        remarks.forEach(remark -> remark.tell(terminal));
        terminal.summary(verdict(file, remarks));
      }
    }
    boolean valid = Remark.errorsIn(all) == 0;
    if (json) {
      printJson(valid, all, terminal);
    }
    return valid && (!strict || all.isEmpty()) ? ExitCode.SUCCESS : ExitCode.FAILURE;
  }

  private List<Remark> validate(Path file, Terminal terminal) {
    try {
      Design design = designs.load(file);
      overrides.applyTo(design, file);
      return Remark.of(
          designs.compiler().validate(design, file, terminal.progress("Validating")), file);
    } catch (StrutworkException e) {
      return List.of(Remark.of(e, file));
    }
  }

  private static String verdict(Path file, List<Remark> remarks) {
    long errors = Remark.errorsIn(remarks);
    String warnings = Numbers.count(remarks.size() - errors, "warning");
    if (errors > 0) {
      return file
          + " has "
          + Numbers.count(errors, "error")
          + (errors < remarks.size() ? " and " + warnings : "")
          + ".";
    }
    return file + " is valid" + (remarks.isEmpty() ? "." : ", with " + warnings + ".");
  }

  private static void printJson(boolean valid, List<Remark> remarks, Terminal terminal) {
    JsonObject result = new JsonObject();
    result.addProperty("valid", valid);
    result.add("findings", Remark.toJson(remarks));
    terminal.print(Json.text(result));
  }
}
