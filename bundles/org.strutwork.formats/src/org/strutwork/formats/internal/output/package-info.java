/** What writers share: files in the making, ZIP archives, and names made safe for each syntax. */
@NonNullByDefault
package org.strutwork.formats.internal.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
