package org.strutwork.design.internal.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.DesignCompiler;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.support.Elements;

/**
 * Tells whether two designs are the same, from their content alone: dates and folders do not count.
 */
public final class DesignDigest {
  private DesignDigest() {}

  /** A SHA-256 over the design as it now stands, and over every file that it refers to. */
  public static String of(Design design, Path file, DesignCompiler compiler) {
    MessageDigest digest = sha256();
    digest.update(LatticeXml.toBytes(design));
    for (Path input : compiler.dependencies(design, file)) {
      // Validation has the better words for a file that is missing.
      digest.update(Files.isRegularFile(input) ? ofFile(input) : new byte[1]);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** As {@link #of}, without what no slice depends on: comments, layout, loads and studies. */
  public static String ofSliced(Design design, Path file, DesignCompiler compiler) {
    Design sliced = EcoreUtil.copy(design);
    Design blank = Elements.newDesign();
    sliced.setDescription(null);
    sliced.getLoadCases().clear();
    sliced.setAnalysis(blank.getAnalysis());
    sliced.setOptimisation(blank.getOptimisation());
    return of(sliced, file, compiler);
  }

  private static byte[] ofFile(Path file) {
    MessageDigest digest = sha256();
    try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      Files.copy(file, out);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    return digest.digest();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
