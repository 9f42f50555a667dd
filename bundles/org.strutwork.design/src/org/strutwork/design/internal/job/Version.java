package org.strutwork.design.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The product's version, from this bundle's manifest. */
public final class Version {
  private Version() {}

  /** Such as "1.2.0". */
  public static String current() {
    try {
      for (URL url :
          Collections.list(Version.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
        try (InputStream in = url.openStream()) {
          Attributes bundle = new Manifest(in).getMainAttributes();
          if ("org.strutwork.design".equals(bundle.getValue("Bundle-SymbolicName"))) {
            return bundle.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
          }
        }
      }
      return "unpackaged";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
