/**
 * Measures compressibility and duplication from rows of the suffix array. Start at {@code
 * TextProfiler}.
 *
 * <p>It gets rows through the interface in {@code rows}, and names no engine.
 */
package org.sufsel.profile;
