/** Where struts run, before they are trimmed or sized. Each network makes them region by region. */
@NonNullByDefault
package org.strutwork.core.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
