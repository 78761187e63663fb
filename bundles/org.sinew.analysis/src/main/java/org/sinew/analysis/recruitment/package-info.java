/** The force-sharing problem: Andersen 2017, Eq. 11, with the reactions and FDK residuals projected out. */
package org.sinew.analysis.recruitment;
