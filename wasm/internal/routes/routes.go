// Package routes lists the pages.
package routes

import "github.com/dtgw/dtgw/wasm/internal/app"

var makers = map[string]func(app.Host) app.Page{}

// All returns the routes in the order of the navigation.
func All() []app.Route {
	var all []app.Route
	for _, r := range []app.Route{
		{Name: "compare", Title: "Compare"}, {Name: "editor", Title: "Draw"}, {Name: "reduction", Title: "3-SAT"},
		{Name: "lab", Title: "Lab"}, {Name: "learn", Title: "Course"}, {Name: "exercises", Title: "Exercises"},
	} {
		if r.New = makers[r.Name]; r.New != nil {
			all = append(all, r)
		}
	}
	return all
}
