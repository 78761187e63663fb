/** How large input may be, and what is said of input that is larger. */
package org.sinew.config.limits;
