/** The field evaluator for OpenCL devices. Its kernels run the same worklists as the Java one. */
@NonNullByDefault
package org.strutwork.opencl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
