// Package engine computes the dynamic temporal graph warping (dtgw) distance
// of Froese, Jain, Niedermeier and Renken: the least total cost, over one
// vertex mapping and one warping path, of the layer pairs on the path.
//
// [Compare] solves a pair of graphs and [Matrix] all pairs of a list. [Price]
// prices any answer straight from the definition, and a [Problem] exposes the
// two polynomial half steps and the quadratic program. Vertices and layers are
// numbered from 0.
package engine
