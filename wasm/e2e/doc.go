// Package e2e holds the tests and benchmarks that drive the built site in
// Chromium. They look for it on the PATH or in the variable DTGW_CHROMIUM, and
// skip without it.
package e2e
