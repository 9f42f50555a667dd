/**
 * Turns an ordinary flawed mesh into the solid that was meant. In order: weld, close cracks, agree
 * the winding of each shell, cap holes, decide which shells are cavities, and drop buried faces.
 */
@NonNullByDefault
package org.strutwork.core.internal.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
