package org.strutwork.jogamp.internal;

import com.jogamp.common.os.Platform;
import com.jogamp.common.util.JarUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Tells JogAmp where its jars are on disk, because it looks for its natives beside them. */
public final class Activator implements BundleActivator {
  private static final String HEADLESS = "java.awt.headless";

  /** JogAmp accepts one resolver only, and a bundle can be started again. */
  private static boolean resolverSet;

  @Override
  public void start(@Nullable BundleContext context) {
    if (!resolverSet) {
      JarUtil.setResolver(Activator::onDisk);
      resolverSet = true;
      loadWithoutAwt();
    }
  }

  /**
   * JOGL starts AWT's toolkit, which can hang beside SWT on macOS, unless Java was headless when
   * JogAmp was loaded. Our launcher sees to that. In another Eclipse, whose plug-ins may want AWT,
   * Java is headless only for this moment.
   */
  private static void loadWithoutAwt() {
    if (System.getProperty(HEADLESS) != null) {
      return;
    }
    System.setProperty(HEADLESS, "true");
    try {
      Platform.initSingleton();
    } catch (LinkageError | RuntimeException unusable) {
      // Whoever needs JogAmp meets this again, and can say what is missing.
    } finally {
      System.clearProperty(HEADLESS);
    }
  }

  @Override
  public void stop(@Nullable BundleContext context) {}

  private static URL onDisk(URL inBundle) {
    try {
      URL resolved = FileLocator.resolve(inBundle);
      // Equinox leaves spaces in the URL as they are, and JogAmp parses it strictly.
      return new URI(resolved.getProtocol(), resolved.getFile(), null).toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
