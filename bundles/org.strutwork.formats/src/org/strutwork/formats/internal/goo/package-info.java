/** Elegoo's GOO, version 3.0, which is big-endian. */
@NonNullByDefault
package org.strutwork.formats.internal.goo;

import org.eclipse.jdt.annotation.NonNullByDefault;
