package learn

import (
	"github.com/dtgw/dtgw/wasm/internal/slides"
	"github.com/dtgw/dtgw/wasm/internal/toy"
)

// Links store mappings and paths on these networks, so their sizes must stay.

// films are the running example: H shows G's afternoon under other names, at
// another pace and with two stray edges.
func films() slides.Set {
	return slides.NewSet(toy.MustPair(
		toy.Network("abcd", "ab", "ab ac", "bc bd", "bc bd cd", "cd"),
		toy.Network("wxyz", "yw", "yw", "yw yz yx", "wz wx zx", "zx", "zx yw")))
}

// stills are two networks of one layer each.
func stills(g, namesH, h string) slides.Set {
	return slides.NewSet(toy.MustPair(toy.Network("abcde", g), toy.Network(namesH, h)))
}

// detour has a grid on which the cheap-looking way is not the best.
func detour() slides.Set {
	return slides.NewSet(toy.MustPair(
		toy.Network("abcd", "cd", "cd", "ac ad", "ab ac", "bc ad"),
		toy.Network("wxyz", "zy", "yw zw", "yw zw yx xw", "xw yw", "xw yw", "yx xw")))
}

// tiny is small enough for a table of all answers. It holds an answer that is
// cheaper than all others of its mapping and of its path, and yet not the best.
func tiny() slides.Set {
	return slides.NewSet(toy.MustPair(
		toy.Network("abc", "ab", "ac", "ab"),
		toy.Network("xyz", "yz yx", "yz", "yx", "yz")))
}

// lagging is as small, and its best path is not a shortest one.
func lagging() slides.Set {
	return slides.NewSet(toy.MustPair(
		toy.Network("abc", "ab ac bc", "ab ac", "ac"),
		toy.Network("xyz", "xy xz", "xy", "xy", "xy")))
}

// copies are at distance zero.
func copies() slides.Set {
	return slides.NewSet(toy.MustPair(
		toy.Network("abcd", "ab", "ab ac", "ab ac", "bc bd cd", "cd"),
		toy.Network("wxyz", "zx", "zx", "zx zw", "xw xy wy", "wy", "wy")))
}
