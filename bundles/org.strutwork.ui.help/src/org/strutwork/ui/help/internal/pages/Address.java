package org.strutwork.ui.help.internal.pages;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;

/**
 * A place in the manual.
 *
 * @param file from the manual's root, such as "docs/views.md"
 * @param anchor a heading's, or empty for the top of the page
 */
public record Address(String file, String anchor) {
  public static final Address HOME = new Address("README.md", "");

  /** Where a link on this page leads: nowhere if that is outside the manual. */
  public Optional<Address> resolve(String link) {
    try {
      URI target = new URI(null, null, file, null).resolve(new URI(link));
      return target.isAbsolute()
          ? Optional.empty()
          : Optional.of(
              new Address(target.getPath(), Objects.requireNonNullElse(target.getFragment(), "")));
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}
