package org.strutwork.jogamp.internal;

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
  /** JogAmp accepts one resolver only, and a bundle can be started again. */
  private static boolean resolverSet;

  @Override
  public void start(@Nullable BundleContext context) {
    if (!resolverSet) {
      JarUtil.setResolver(Activator::onDisk);
      resolverSet = true;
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
