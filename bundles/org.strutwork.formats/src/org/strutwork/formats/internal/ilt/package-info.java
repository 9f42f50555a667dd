/** ILT: a ZIP archive with a CLI file for each part and kind of vector. */
@NonNullByDefault
package org.strutwork.formats.internal.ilt;

import org.eclipse.jdt.annotation.NonNullByDefault;
