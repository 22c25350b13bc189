/** Times of the case studies that fire rules by priority. */
@NullMarked
package dev.cairn.benchmarks.rules;

import org.jspecify.annotations.NullMarked;
