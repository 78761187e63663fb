/** Forces that follow from the pose and the motion, and the actuators that recruitment sets. */
package org.sinew.mechanics.force;
