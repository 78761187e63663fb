/** Solves jobs on Spark. These classes know Sinew and not Spark; those of {@code relay} know Spark and not Sinew. */
package org.sinew.spark;
