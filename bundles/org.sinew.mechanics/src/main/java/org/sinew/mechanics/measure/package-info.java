/** Scalars of the pose and of time, with their first and second derivatives. */
package org.sinew.mechanics.measure;
