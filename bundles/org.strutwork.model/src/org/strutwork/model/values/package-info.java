/** The types of attribute that neither Java nor the core has. */
@NonNullByDefault
package org.strutwork.model.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
