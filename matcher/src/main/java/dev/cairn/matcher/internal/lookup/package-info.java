/** Look-ups over a fact store beyond those that patterns need: by value, and along paths. */
@NullMarked
package dev.cairn.matcher.internal.lookup;

import org.jspecify.annotations.NullMarked;
