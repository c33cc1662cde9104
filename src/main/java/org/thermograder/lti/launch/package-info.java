/** The steps of an LTI 1.3 launch and of deep linking. */
@NullMarked
package org.thermograder.lti.launch;

import org.jspecify.annotations.NullMarked;
