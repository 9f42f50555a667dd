/** The slice command: one design, one shard of it, or a batch. */
@NonNullByDefault
package org.strutwork.cli.internal.slice;

import org.eclipse.jdt.annotation.NonNullByDefault;
