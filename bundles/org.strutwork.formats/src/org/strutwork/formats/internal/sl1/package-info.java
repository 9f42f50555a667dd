/** The archives of pictures that Prusa's resin printers take. */
@NonNullByDefault
package org.strutwork.formats.internal.sl1;

import org.eclipse.jdt.annotation.NonNullByDefault;
