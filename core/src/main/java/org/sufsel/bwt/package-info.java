/** The LF mapping, and the inverse BWT. It may use {@code text}, {@code job} and {@code memory}. */
package org.sufsel.bwt;
