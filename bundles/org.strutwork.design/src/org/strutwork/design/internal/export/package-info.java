/** How large an export will be, and the writing of slices. */
@NonNullByDefault
package org.strutwork.design.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
