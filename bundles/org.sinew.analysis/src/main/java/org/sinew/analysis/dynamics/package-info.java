/** The balance of forces in one frame: Andersen 2017, Eq. 11 to 14, in generalised coordinates. */
package org.sinew.analysis.dynamics;
