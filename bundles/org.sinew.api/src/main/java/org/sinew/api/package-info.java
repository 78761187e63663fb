/**
 * Loads, checks and runs musculoskeletal models, and reads their results. Start at {@link org.sinew.api.Sinew}.
 *
 * <p>Nothing here prints or ends the process. All objects are immutable, and any thread may use them. No parameter
 * or result is null. Numbers are in SI units and radians.
 */
package org.sinew.api;
