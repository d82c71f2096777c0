package lab

import (
	"os"
	"testing"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/graphio"
)

// One shuffle of the workplace pair; rerun.sh runs five.
func TestWorkplaceRates(t *testing.T) {
	var inputs []graphio.Input
	for _, record := range []string{"contacts", "presence"} {
		path := "../../../shared/data/sociopatterns/workplace-day1-" + record + ".dat.gz"
		data, err := os.ReadFile(path)
		if err != nil && os.Getenv("DTGW_TEST_ALL") == "" {
			t.Skip("no public data: ", err)
		}
		inputs = append(inputs, graphio.Input{Files: []graphio.File{{Name: path, Data: must(data, err)}}})
	}
	networks := must(graphio.ReadAll(t.Context(), inputs, true))
	g, h := networks[0].Graph, networks[1].Graph
	fixed := must(Identify(t.Context(), g, h, Disguise{}, engine.Settings{Method: engine.Fixed}, false, nil))
	if rate := fixed[0].Percent(); rate < 40 || rate > 46 {
		t.Errorf("the fixed path finds %.1f%%, and the paper 43%%", rate)
	}
	for shift, least := range map[int]float64{0: 60, 9: 50} {
		guesses := must(Identify(t.Context(), g, h, Disguise{Shift: shift}, alternating, true, nil))
		if rate := guesses[len(guesses)-1].Percent(); rate < least {
			t.Errorf("shifted by %d, the refinement finds %.1f%%, want %v%%", shift, rate, least)
		}
	}
}
