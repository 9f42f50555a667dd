package org.strutwork.cli.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.job.Version;

/** The HTML report: one file, with its style and pictures inside and no script. */
final class ReportPage {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <title>Slices of %1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <header><p>Strutwork %3$s</p><h1>Slices of %1$s</h1><p>%4$s</p></header>
      <main>
      <section class="scrolls"><table class="designs">
      <tr><th>Design</th><th>Status</th><th>Layers</th><th>Struts</th><th>Volume, mm³</th>\
      <th>Density</th><th>Mass, g</th><th>Printability</th></tr>
      %5$s</table></section>
      %6$s</main>
      </body>
      </html>
      """;

  private ReportPage() {}

  static String of(String title, List<Outcome> outcomes) {
    StringBuilder rows = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      String name = Html.text(outcome.design());
      String status =
          Html.badge(
              outcome.status() == Outcome.Status.FAILED ? "bad" : "good", outcome.status().word());
      rows.append(
          "<tr><td><a href=\"#design-%s\">%s</a></td><td>%s</td>%s</tr>\n"
              .formatted(i, name, status, outcome.cells()));
      sections.append(
          "<section id=\"design-%s\"><h2>%s %s</h2>\n%s</section>\n"
              .formatted(i, name, status, outcome.section()));
    }
    return PAGE.formatted(
        Html.text(title), styleSheet(), Version.current(), Outcome.tally(outcomes), rows, sections);
  }

  /** A sliced design's cells in the table of designs. */
  static String cells(int layers, Figures figures, PrintReport printability) {
    String verdict =
        printability.errors() > 0
            ? Html.badge("bad", Numbers.count(printability.errors(), "error"))
            : printability.warnings() > 0
                ? Html.badge("doubtful", Numbers.count(printability.warnings(), "warning"))
                : Html.badge("good", "no findings");
    return Stream.of(
            Numbers.count(layers),
            Numbers.count(figures.struts()),
            Words.number(figures.volume()),
            Words.percent(figures.relativeDensity()),
            Numbers.rounded(figures.mass(), 3),
            verdict)
        .collect(Collectors.joining("</td><td>", "<td>", "</td>"));
  }

  /** A failed design's. */
  static String cells(List<Remark> remarks) {
    return "<td colspan=\"6\" class=\"quiet\">Not sliced: "
        + Numbers.count(Remark.errorsIn(remarks), "error")
        + "</td>";
  }

  private static String styleSheet() {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
