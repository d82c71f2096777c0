// Package lab reruns the three experiments of the dtgw paper on any networks.
//
// [Errors] measures the heuristics against proved optima, [Cluster] asks whether
// noisy copies of networks find their originals again, and [Identify] recovers
// hidden names. They are built from parts that also serve alone: a generator of
// contact networks, transformations, and the edge-aware refinement [Refine].
//
// Everything random takes a seed and gives the same result on every run.
// No function writes to its argument, and results may share layers with it.
package lab
