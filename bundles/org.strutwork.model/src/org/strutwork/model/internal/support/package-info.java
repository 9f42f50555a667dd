/** Making, naming and finding the elements of a design. */
@NonNullByDefault
package org.strutwork.model.internal.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
