/**
 * Carries bytes to executors and back. It runs on Spark's class path, in a process beside the command's and in the
 * executors, so the libraries of Spark and of Sinew never meet.
 */
package org.sinew.spark.relay;
