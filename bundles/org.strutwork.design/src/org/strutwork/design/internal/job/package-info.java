/**
 * What every job needs, whoever runs it: a backend, threads, someone to tell, and a safe target.
 */
@NonNullByDefault
package org.strutwork.design.internal.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
