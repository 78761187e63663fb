/** The stored form of a configuration. */
package org.sinew.config.json;
