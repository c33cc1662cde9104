/** What a launch from a learning management system says: who came, and from which course. */
@NullMarked
package org.thermograder.lti;

import org.jspecify.annotations.NullMarked;
