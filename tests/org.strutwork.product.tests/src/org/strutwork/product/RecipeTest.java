package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Programs.Result;
import org.strutwork.testing.Project;

/** The script for other repositories' CI, in one that holds nothing but designs. */
class RecipeTest {
  private static final String STRUT = "single-strut";

  @TempDir private Path repository;
  private Path design;
  private String checksum;

  @BeforeEach
  void createRepository() throws IOException, NoSuchAlgorithmException {
    Programs.require("curl");
    checksum =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256")
                    .digest(Files.readAllBytes(Release.runnable())));
    design = Files.createDirectory(repository.resolve("designs")).resolve(STRUT + ".lattice");
    Files.copy(Project.file("examples/" + STRUT + ".lattice"), design);
  }

  @Test
  void slicesSkipsWhatIsUnchangedAndFailsOnAnInvalidDesign() throws IOException {
    runRecipe().assertSuccess();
    Path slices = repository.resolve("slices/" + STRUT + ".cli");
    assertTrue(Files.readString(repository.resolve("slices/report.html")).contains(STRUT));
    assertTrue(Files.readString(repository.resolve("slices/report.json")).contains(STRUT));

    FileTime written = Files.getLastModifiedTime(slices);
    runRecipe().assertSuccess();
    assertEquals(written, Files.getLastModifiedTime(slices));

    Files.writeString(design, Files.readString(design).replace("support=\"", "support=\"-"));
    Result invalid = runRecipe();
    assertEquals(1, invalid.exitCode());
    assertTrue(invalid.err().contains(STRUT + ".lattice"), invalid.err());
    assertTrue(invalid.err().contains("'strut'"), invalid.err());
  }

  @Test
  void refusesAnotherArchiveThanThePinnedOne() throws IOException {
    checksum = "0".repeat(checksum.length());
    assertNotEquals(0, runRecipe().exitCode());
    assertFalse(Files.exists(repository.resolve("slices")));
  }

  private Result runRecipe() throws IOException {
    ProcessBuilder shell =
        Programs.command("sh", Project.file("examples/ci/slice-designs.sh"))
            .directory(repository.toFile());
    shell.environment().remove("DISPLAY");
    shell.environment().put("XDG_CACHE_HOME", repository.resolve(".cache").toString());
    shell.environment().put("STRUTWORK_URL", Release.runnable().toUri().toString());
    shell.environment().put("STRUTWORK_SHA256", checksum);
    return Programs.run(shell);
  }
}
