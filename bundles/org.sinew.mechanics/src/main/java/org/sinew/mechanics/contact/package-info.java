/** Contact between triangle meshes. Surfaces are immutable and can be shared between threads. */
package org.sinew.mechanics.contact;
