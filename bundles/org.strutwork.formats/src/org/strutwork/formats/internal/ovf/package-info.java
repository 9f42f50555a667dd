/** OpenVectorFormat. */
@NonNullByDefault
package org.strutwork.formats.internal.ovf;

import org.eclipse.jdt.annotation.NonNullByDefault;
