/**
 * One class for each tool's file conventions. They implement the interface in {@code arrays}, and
 * use {@code store} and {@code io}.
 */
package org.sufsel.formats.layout;
