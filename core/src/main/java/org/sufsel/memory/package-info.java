/**
 * The memory budget ({@code Workspace}), off-heap arrays and scratch files. It uses the JDK alone,
 * and {@code org.sufsel.formats} shares it.
 */
package org.sufsel.memory;
