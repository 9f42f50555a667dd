package org.strutwork.cli.internal.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.Design;

/** The parts of one design's section of the HTML report. */
final class ReportSections {
  private static final int FINDINGS_SHOWN = 5;
  private static final int CHART_WIDTH = 1000;
  private static final int CHART_HEIGHT = 100;

  private ReportSections() {}

  static String description(Design design) {
    String text =
        Stream.of(design.getName(), design.getDescription())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(". "));
    return text.isEmpty() ? "" : "<p class=\"quiet\">" + Html.text(text) + "</p>\n";
  }

  static String overview(LayerGallery gallery, Facts design, Facts slices, Path output) {
    return """
    <div class="overview"><img src="%s" alt="The layers piled up, seen from a corner"/>
    <div><h3>Design</h3><table class="facts">%s</table></div>
    <div><h3>Slices</h3><table class="facts"><tr><th>Output</th><td>%s</td></tr>%s</table></div>
    </div>
    """
        .formatted(gallery.stackPicture(), rows(design), Html.link(output), rows(slices));
  }

  static String layers(LayerGallery gallery) {
    StringBuilder html = new StringBuilder("<h3>Layers, from above</h3><div class=\"layers\">\n");
    gallery
        .pictures()
        .forEach(
            (index, picture) ->
                html.append(
                    "<figure><img src=\"%s\" alt=\"Layer %s\"/><figcaption>Layer %2$s, z = %s mm, %s mm²</figcaption></figure>\n"
                        .formatted(
                            picture,
                            Numbers.count(index + 1L),
                            Words.number((index + 1) * gallery.layerHeight()),
                            Numbers.rounded(gallery.areas()[index], 4))));
    return html + "</div>\n" + areaChart(gallery.areas(), gallery.layerHeight());
  }

  static String findings(List<Remark> remarks, PrintReport report) {
    PrintLimits limits = report.limits();
    StringBuilder html =
        new StringBuilder(remarks(remarks))
            .append("<h3>Printability</h3><p class=\"quiet\">")
            .append(report.findings().isEmpty() ? "No findings. " : "")
            .append(
                "Checked for trapped %s, with struts at least %s mm and walls at least %s mm thick, and overhangs below %s° at most %s mm long.</p>\n"
                    .formatted(
                        limits.feedstock(),
                        Words.number(limits.minDiameter()),
                        Words.number(limits.minWall()),
                        Words.number(limits.overhangAngle()),
                        Words.number(limits.maxOverhangLength())));
    for (PrintFinding.Kind kind : PrintFinding.Kind.values()) {
      if (report.count(kind) > 0) {
        html.append(findingsOf(kind, report));
      }
    }
    return html.toString();
  }

  static String remarks(List<Remark> remarks) {
    return remarks.isEmpty()
        ? ""
        : remarks.stream()
            .map(
                remark ->
                    "<p class=\"finding\">"
                        + (remark.error()
                            ? Html.badge("bad", "error")
                            : Html.badge("doubtful", "warning"))
                        + " "
                        + Html.text(remark.message())
                        + "</p>\n")
            .collect(Collectors.joining("", "<h3>Validation</h3>\n", ""));
  }

  private static String findingsOf(PrintFinding.Kind kind, PrintReport report) {
    List<PrintFinding> findings = report.findings(kind);
    boolean error =
        findings.stream().anyMatch(finding -> finding.severity() == PrintFinding.Severity.ERROR);
    String items =
        findings.stream()
            .limit(FINDINGS_SHOWN)
            .map(
                finding ->
                    "<li>"
                        + Html.text(finding.message())
                        + " <span class=\"quiet\">Layer "
                        + Numbers.count(finding.layer() + 1L)
                        + ", at "
                        + Words.point(finding.position())
                        + "</span></li>")
            .collect(Collectors.joining("\n"));
    String more =
        report.count(kind) > FINDINGS_SHOWN
            ? "<li class=\"quiet\">and "
                + Numbers.count(report.count(kind) - FINDINGS_SHOWN)
                + " more</li>"
            : "";
    return "<details class=\"finding\"%s><summary>%s <b>%s.</b> %s</summary><ul>%s%s</ul></details>\n"
        .formatted(
            error ? " open=\"open\"" : "",
            Html.badge(error ? "bad" : "doubtful", Numbers.count(report.count(kind))),
            kind.title(),
            kind.remedy(),
            items,
            more);
  }

  /** Where several layers share a column of the chart, it shows the largest. */
  private static String areaChart(double[] areas, double layerHeight) {
    double largest = Arrays.stream(areas).max().orElse(0);
    int columns = Math.min(CHART_WIDTH, areas.length);
    StringBuilder path = new StringBuilder("M0 " + CHART_HEIGHT);
    for (int column = 0; column < columns && largest > 0; column++) {
      double area =
          Arrays.stream(
                  areas, column * areas.length / columns, (column + 1) * areas.length / columns)
              .max()
              .orElse(0);
      path.append("V").append(Numbers.rounded(CHART_HEIGHT * (1 - area / largest), 3)).append("h1");
    }
    return """
    <h3>Area of each layer, up to %s mm²</h3>
    <svg viewBox="0 0 %s %s" preserveAspectRatio="none" role="img" aria-label="Area against height">\
    <path d="%sV%3$sZ"/></svg>
    <p class="axis"><span>z = 0</span><span>%s mm</span></p>
    """
        .formatted(
            Numbers.rounded(largest, 4),
            columns,
            CHART_HEIGHT,
            path,
            Words.number(areas.length * layerHeight));
  }

  private static String rows(Facts facts) {
    return facts.lines().entrySet().stream()
        .map(
            line ->
                "<tr><th>"
                    + line.getKey()
                    + "</th><td>"
                    + Html.text(line.getValue())
                    + "</td></tr>")
        .collect(Collectors.joining("\n"));
  }
}
