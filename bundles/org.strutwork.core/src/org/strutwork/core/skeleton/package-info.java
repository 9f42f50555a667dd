/** What files bring to a design, and take from it: graphs of struts, and scattered values. */
@NonNullByDefault
package org.strutwork.core.skeleton;

import org.eclipse.jdt.annotation.NonNullByDefault;
