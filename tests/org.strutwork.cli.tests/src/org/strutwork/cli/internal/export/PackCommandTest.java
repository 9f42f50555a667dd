package org.strutwork.cli.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.internal.pack.Unpacking;
import org.strutwork.testing.Programs;

class PackCommandTest {
  private static final String SLICING = "<slicing layerHeight='0.5' pixelSize='0.2'/>";

  @TempDir private Path folder;
  private Scratch home;
  private Path zip;

  @BeforeEach
  void makeAHome() {
    home = new Scratch(folder.resolve("home"));
    zip = folder.resolve("sent.zip");
  }

  private static String post(int x, int height) {
    return "x1,y1,z1,x2,y2,z2\n" + x + ",0,0," + x + ",0," + height + "\n";
  }

  private Path design(String name, String... inputs) throws IOException {
    StringBuilder xml = new StringBuilder("<design format='2'><!-- kept -->");
    for (String input : inputs) {
      xml.append("<import file='").append(input).append("' radius='0.8'/>");
    }
    return home.write(name, xml + SLICING + "</design>");
  }

  private List<String> names() throws IOException {
    try (ZipFile file = new ZipFile(zip.toFile())) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }

  /** Unzips with the JDK's own tool, once nothing of the sender's is left where it was. */
  private Path assertSlicesAlikeElsewhere(Path design, String packed) throws IOException {
    Cli.ok("slice", design, "--backend java -o", folder.resolve("before.cli"));
    Cli.ok("pack", design, "-o", zip);
    Files.move(home.folder(), folder.resolve("gone"));
    Path away = Files.createDirectory(folder.resolve("away"));
    Programs.run(
            new ProcessBuilder(System.getProperty("java.home") + "/bin/jar", "-xf", zip.toString())
                .directory(away.toFile()))
        .assertSuccess();
    Cli.ok("slice", away.resolve(packed), "--backend java -o", folder.resolve("after.cli"));
    Scratch.assertSameBytes(folder.resolve("before.cli"), folder.resolve("after.cli"));
    return away.resolve(packed);
  }

  @Test
  void inputsFromAnywhereComeAlongUnderTheirOwnNames() throws IOException {
    home.write("job/inputs/post.csv", post(0, 3));
    home.write("job/inputs/POST.csv", post(16, 2));
    home.write("job/unused.csv", post(0, 9));
    home.write("other/post.csv", post(4, 4));
    Path absolute = home.write("far/post.csv", post(8, 5));
    home.write("graph/a-nodes.csv", "id,x,y,z\n1,12,0,0\n2,12,0,6\n");
    home.write("graph/a-edges.csv", "n1,n2\n1,2\n");
    Path design =
        design(
            "job/posts.lattice",
            "inputs/post.csv",
            "../other/post.csv",
            absolute.toString(),
            "..\\graph\\a-edges.csv",
            "inputs/POST.csv",
            "../job/inputs/post.csv");

    String text = Files.readString(assertSlicesAlikeElsewhere(design, "posts/posts.lattice"));

    assertEquals(
        List.of(
            "posts/posts.lattice",
            "posts/inputs/post.csv",
            "posts/inputs-2/post.csv",
            "posts/inputs-3/post.csv",
            "posts/inputs-4/a-edges.csv",
            "posts/inputs-4/a-nodes.csv",
            "posts/inputs-5/POST.csv"),
        names());
    assertTrue(text.contains("<!-- kept -->") && !text.contains(folder.toString()), text);
  }

  @Test
  void aBuildBringsItsDesignsAndTheFilesThatItGivesThem() throws IOException {
    home.write("parts/short.csv", post(0, 3));
    home.write("tall.csv", post(0, 7));
    design("designs/post.lattice", "../parts/short.csv");
    Path build =
        home.write(
            "job/plate.lattice",
            """
            <design format='2'>
              <item file='../designs/post.lattice'/>
              <item id='tall' file='../designs/post.lattice' values='radius=1; import.file=../tall.csv'/>
              %s
            </design>\
            """
                .formatted(SLICING));

    assertSlicesAlikeElsewhere(build, "plate/plate.lattice");

    assertEquals(4, names().size());
  }

  @Test
  void aDesignWithItsInputsBelowItIsPackedAsItIs() throws IOException {
    home.write("parts/post.csv", post(0, 3));
    Path design = design("post.lattice", "parts/post.csv");
    Cli.ok("pack", design, "-o", zip);

    Scratch.assertSameBytes(design, Unpacking.into(folder.resolve("away"), zip, Progress.NONE));
    Cli.run("slice", zip, "-o", folder.resolve("a.cli")).assertFails(1, "packed design", "Unzip");
  }

  @Test
  void aMissingFileIsNamedAndAnEarlierPackIsKept() throws IOException {
    Path design = design("post.lattice", "lost.csv");
    Files.writeString(zip, "earlier");

    Cli.run("pack", design, "-o", zip)
        .assertFails(1, "post.lattice, line 1", "lost.csv is missing");
    Cli.run("pack", design, "-o", design).assertFails(2, ".zip");
    assertEquals("earlier", Files.readString(zip));
  }

  @Test
  void theReceiverIsToldOfGmshAndGetsTheSendersPrinter() throws IOException {
    home.write("arm.step", "ISO-10303-21;");
    Path printers = home.write("config/printers.ini", "[bench]\nbased-on = saturn-3\n");
    Path design =
        home.write(
            "job/arm.lattice",
            "<design format='2'><part><mesh file='../arm.step'/></part><printer"
                + " machine='bench'/></design>");
    ProcessBuilder pack = Cli.process("pack", design, "-o", zip);
    pack.environment().put("STRUTWORK_PRINTERS", printers.toString());

    Cli.finish(pack).assertFails(0, "needs Gmsh", "inputs-2/printers.ini", "STRUTWORK_PRINTERS");
    assertTrue(names().contains("arm/inputs-2/printers.ini"));
  }

  @Test
  void aPackThatReachesOutOfItsFolderLeavesNothing() throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("a/a.lattice"));
      out.putNextEntry(new ZipEntry("a/../outside.txt"));
    }

    StrutworkException refusal =
        assertThrows(
            StrutworkException.class,
            () -> Unpacking.into(folder.resolve("away"), zip, Progress.NONE));

    assertTrue(refusal.getMessage().contains("leads out of the pack"), refusal.getMessage());
    assertEquals(List.of("sent.zip"), Scratch.names(folder));
  }
}
