/** One call's threads, progress, cancellation and statistics. It may use {@code memory}. */
package org.sufsel.job;
