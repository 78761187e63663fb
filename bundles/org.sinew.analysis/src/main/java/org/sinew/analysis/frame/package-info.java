/** Why a frame was not solved. */
package org.sinew.analysis.frame;
