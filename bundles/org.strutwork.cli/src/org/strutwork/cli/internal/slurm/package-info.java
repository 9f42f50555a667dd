/**
 * Slicing on a Slurm cluster. Slurm does all the scheduling, and the shard files are the record of
 * what is done.
 */
@NonNullByDefault
package org.strutwork.cli.internal.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
