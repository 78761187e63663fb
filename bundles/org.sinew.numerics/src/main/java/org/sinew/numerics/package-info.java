/** The mathematics that EJML and Commons Math lack. Solvers here keep their workspace and serve one thread. */
package org.sinew.numerics;
