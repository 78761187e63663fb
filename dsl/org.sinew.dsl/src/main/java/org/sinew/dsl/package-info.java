/** The Sinew language: how Xtext's parts are put together. */
package org.sinew.dsl;
