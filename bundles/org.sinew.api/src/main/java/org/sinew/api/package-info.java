/** Loads, checks and runs models, and reads their results. */
package org.sinew.api;
