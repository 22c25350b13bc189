/** The cloud problem with Java actions on generated classes. */
@NullMarked
package dev.cairn.example.cloud;

import org.jspecify.annotations.NullMarked;
