/** Triangle meshes from STL and OBJ files. */
package org.sinew.io.mesh;
