/** Puts paths in an order with short jumps. */
@NonNullByDefault
package org.strutwork.scan.internal.order;

import org.eclipse.jdt.annotation.NonNullByDefault;
