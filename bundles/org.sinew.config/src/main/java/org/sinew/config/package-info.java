/**
 * The solver configuration: a flat description of studies in SI units and radians, which is all that the engine reads.
 */
package org.sinew.config;
