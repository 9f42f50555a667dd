/** A strut as it is wanted, along a straight or a curved axis. */
@NonNullByDefault
package org.strutwork.core.internal.member;

import org.eclipse.jdt.annotation.NonNullByDefault;
