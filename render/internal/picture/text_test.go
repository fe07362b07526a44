package picture

import (
	"math"
	"slices"
	"testing"
)

func TestNamesBecomeMathAndAnythingElseStaysText(t *testing.T) {
	for name, want := range map[string]Text{
		"x": Math("x"), "a12": Math("a").Sub("12"), "c_{0,1}": Math("c").Sub("0,1"), "λ_k": Math("λ").Sub("k"),
		`50% of $x_{`: Plain(`50% of $x_{`),
	} {
		if got := Name(name); !slices.Equal(got, want) {
			t.Errorf("Name(%q) = %v, want %v", name, got, want)
		}
	}
}

func TestRunsFollowOneAnotherFromTheAnchor(t *testing.T) {
	label := Label{Text: Math("-2xy").Super("3"), Align: Point{X: 1}}
	runs := label.Runs(10)
	if len(runs) != 3 || runs[0].Text != "−2" || runs[0].Face != Upright || runs[1].Face != Italic || runs[2].At.Y >= runs[1].At.Y {
		t.Fatalf("runs %+v", runs)
	}
	end := label.Bounds(Point{}, 10).Min.X
	for _, run := range runs {
		if math.Abs(run.At.X-end) > 1e-9 {
			t.Errorf("%q starts at %v, want %v", run.Text, run.At.X, end)
		}
		end += run.Size * run.Face.Advance(run.Text)
	}
	if math.Abs(end) > 1e-9 {
		t.Errorf("text aligned right ends at %v", end)
	}
}

func TestASuperscriptStandsOverASubscript(t *testing.T) {
	label := Label{Text: Name("c_{0,1}").Super("4").Then(Math("x"))}
	runs := label.Runs(10)
	if len(runs) != 4 || runs[2].At.X != runs[1].At.X || runs[3].At.X != runs[1].At.X+runs[1].Size*Upright.Advance("0,1") {
		t.Errorf("runs %+v", runs)
	}
}
