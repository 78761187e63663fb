/** A study's results as one HTML file that needs no network. */
package org.sinew.report;
