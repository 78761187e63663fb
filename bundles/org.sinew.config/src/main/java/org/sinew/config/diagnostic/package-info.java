/** Faults as data, for every front end: a code, a place, a message and a cure. */
package org.sinew.config.diagnostic;
