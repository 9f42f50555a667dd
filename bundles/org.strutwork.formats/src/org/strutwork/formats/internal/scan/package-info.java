/** What the formats for laser powder beds share. */
@NonNullByDefault
package org.strutwork.formats.internal.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;
