// Package examples holds the gallery of networks and formulas. All of them are
// written or generated here.
package examples
