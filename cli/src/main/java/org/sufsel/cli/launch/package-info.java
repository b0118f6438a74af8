/**
 * The entry point, and the tools that prepare a start-up cache or a release: AOT training,
 * picocli's stack maps, man pages and shell completion. It may use any other package, and none uses
 * it.
 */
@NullMarked
package org.sufsel.cli.launch;

import org.jspecify.annotations.NullMarked;
