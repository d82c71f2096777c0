package lab_test

import (
	"context"
	"fmt"
	"log"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/lab"
)

// Who is who in an anonymous record of the same day, on a clock that runs late?
func ExampleIdentify() {
	contacts, presence := lab.Generate(lab.Community{People: 40, Seed: 1})
	settings := engine.Settings{Method: engine.Alternating}
	guesses, err := lab.Identify(context.Background(), contacts, presence, lab.Disguise{Shift: 9}, settings, true, nil)
	if err != nil {
		log.Fatal(err)
	}
	dtgw, refined := guesses[0], guesses[len(guesses)-1]
	fmt.Println("the refinement finds more:", refined.Correct > dtgw.Correct)
	// Output: the refinement finds more: true
}
