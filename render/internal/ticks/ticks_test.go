package ticks

import (
	"math/big"
	"strings"
	"testing"

	"eliminant/render/internal/picture"
)

func spell(ticks []Tick) string {
	var b strings.Builder
	for _, tick := range ticks {
		for _, span := range tick.Text {
			if span.Level == picture.Superscript {
				b.WriteString("^")
			}
			b.WriteString(span.Text)
		}
		b.WriteString(" ")
	}
	return strings.TrimSpace(b.String())
}

func TestTicksAreRoundAndExact(t *testing.T) {
	for want, got := range map[string][]Tick{
		"−5 0 5 10":                 Integers(big.NewInt(-7), 18, 2.1),
		"3 4":                       Integers(big.NewInt(3), 1, 0.01),
		"0 5×10^11 10^12 1.5×10^12": Integers(big.NewInt(0), 1.5e12, 4e11),
		"−0.2 −0.1 0 0.1 0.2 0.3":   Reals(-0.25, 0.55, 0.1),
		"1.5 2 2.5":                 Reals(1.2, 1.5, 0.3),
		"0 2×10^−7 4×10^−7":         Reals(0, 5e-7, 2e-7),
	} {
		if spell(got) != want {
			t.Errorf("got %q, want %q", spell(got), want)
		}
	}
}
