/** Times sufsel beside its peers in one run, and checks every answer against theirs. */
@NullMarked
package org.sufsel.bench;

import org.jspecify.annotations.NullMarked;
