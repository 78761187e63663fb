/** A configuration's model in other programs' formats, with an account of all that those cannot hold. */
package org.sinew.export;
