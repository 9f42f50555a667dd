/** The command that joins shards. */
@NonNullByDefault
package org.strutwork.cli.internal.shard;

import org.eclipse.jdt.annotation.NonNullByDefault;
