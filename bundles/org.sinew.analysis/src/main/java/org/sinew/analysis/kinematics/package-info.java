/** Positions, speeds and accelerations from drives, constraints and markers: Andersen 2017, Eq. 1 to 10. */
package org.sinew.analysis.kinematics;
