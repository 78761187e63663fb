/** Force-dependent kinematics: finds the values of the FDK DOFs at which no force is left along them. */
package org.sinew.analysis.fdk;
