package engine_test

import (
	"context"

	"pgregory.net/rapid"

	"eliminant/engine"
)

func parametrizationOf(text string) *engine.Parametrization {
	formulas := must(engine.ParseFormulas(text))
	if formulas.Patches != nil {
		return formulas.Patches[0]
	}
	return formulas.Parametrization
}

// equationOf implicitizes a parametrization, or takes the resultant of a system.
func equationOf(t rapid.TB, text string, options engine.EquationOptions) *engine.Equation {
	t.Helper()
	equation, err := solve(context.Background(), text, options)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return equation
}

func solve(ctx context.Context, text string, options engine.EquationOptions) (*engine.Equation, error) {
	if system := must(engine.ParseFormulas(text)).System; system != nil {
		return system.Resultant(ctx, options)
	}
	return parametrizationOf(text).Implicitize(ctx, options)
}
