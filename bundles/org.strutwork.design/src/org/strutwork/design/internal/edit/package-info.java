/** What editors need beyond the model: curves and cells to show, and fixes to offer. */
@NonNullByDefault
package org.strutwork.design.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
