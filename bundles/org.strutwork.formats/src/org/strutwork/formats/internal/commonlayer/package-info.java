/** Common Layer Interface (CLI) 2.0, the contour format of powder bed machines. */
@NonNullByDefault
package org.strutwork.formats.internal.commonlayer;

import org.eclipse.jdt.annotation.NonNullByDefault;
