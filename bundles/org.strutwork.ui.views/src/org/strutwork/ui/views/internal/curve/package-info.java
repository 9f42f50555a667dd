/** The editor of Hermite curves: the profiles of struts, and the transfer curves of gradations. */
@NonNullByDefault
package org.strutwork.ui.views.internal.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
