/** File formats. Every reader reports a fault as a diagnostic with its place. */
package org.sinew.io;
