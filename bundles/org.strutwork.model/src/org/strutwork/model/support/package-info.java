/** Making, naming and finding the elements of a design. */
@NonNullByDefault
package org.strutwork.model.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
