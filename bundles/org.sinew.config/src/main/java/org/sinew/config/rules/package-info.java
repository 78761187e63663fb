/** What a configuration must satisfy, whether it was compiled from text or read from JSON. */
package org.sinew.config.rules;
