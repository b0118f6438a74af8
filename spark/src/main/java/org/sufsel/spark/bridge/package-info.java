/** What this module needs of the libraries, and their API does not offer. */
@NullMarked
package org.sufsel.spark.bridge;

import org.jspecify.annotations.NullMarked;
