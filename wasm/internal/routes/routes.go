// Package routes lists the pages.
package routes

import (
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/pages/compare"
	"github.com/dtgw/dtgw/wasm/internal/pages/editor"
	"github.com/dtgw/dtgw/wasm/internal/pages/exercises"
	"github.com/dtgw/dtgw/wasm/internal/pages/lab"
	"github.com/dtgw/dtgw/wasm/internal/pages/learn"
	"github.com/dtgw/dtgw/wasm/internal/pages/reduction"
)

// All returns the routes in the order of the navigation. The first is the default.
func All() []app.Route {
	return []app.Route{
		{Name: "compare", Title: "Compare", New: compare.New},
		{Name: "editor", Title: "Draw", New: editor.New},
		{Name: "reduction", Title: "3-SAT", New: reduction.New},
		{Name: "lab", Title: "Lab", New: lab.New},
		{Name: "learn", Title: "Course", New: learn.New},
		{Name: "exercises", Title: "Exercises", New: exercises.New},
	}
}
