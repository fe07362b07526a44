package engine_test

import (
	"context"
	"fmt"
	"log"

	"eliminant/engine"
)

func ExampleParametrization_Implicitize() {
	formulas, err := engine.ParseFormulas("x = 3t/(1 + t³)\ny = 3t²/(1 + t³)")
	if err != nil {
		log.Fatal(err)
	}
	equation, err := formulas.Parametrization.Implicitize(context.Background(), engine.EquationOptions{
		Predicted: func(p *engine.Prediction) { fmt.Println(len(p.Monomials), "monomials") },
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(equation.Polynomial)
	fmt.Println(equation.Polynomial.Text(engine.SyntaxLaTeX))
	// Output:
	// 5 monomials
	// x^3 + y^3 - 3*x*y
	// x^{3} + y^{3} - 3 x y
}

func ExampleParametrization_Check() {
	formulas, err := engine.ParseFormulas("{Cos[t], Sin[t]}")
	if err != nil {
		log.Fatal(err)
	}
	claim, err := formulas.Parametrization.Check(context.Background(), "x^3 + x y^2 = x", engine.EquationOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(claim.Summary)
	fmt.Println("cofactor", claim.Cofactor, "and outside the prediction", claim.Outside)
	// Output:
	// This vanishes on the curve, but is a multiple of its equation.
	// cofactor x and outside the prediction [[3 0] [1 2]]
}

// The factors of a u-resultant give the roots: here (0, 2) and (−2, 0).
func ExampleSystem_Resultant() {
	formulas, err := engine.ParseFormulas(`
		eliminate x, y
		u0 + u1*x + u2*y
		x^2 + y^2 = 4
		y = x + 2`)
	if err != nil {
		log.Fatal(err)
	}
	resultant, err := formulas.System.Resultant(context.Background(), engine.EquationOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(resultant.Polynomial)
	// Output: u0^2 - 2*u0*u1 + 2*u0*u2 - 4*u1*u2
}

func ExampleParseFormulas() {
	_, err := engine.ParseFormulas("x = t^2\ny = 1/2t")
	fmt.Println(err)
	// Output: 2:8: this factor may be above or below the line, as in 1/2t; write * before it, or use parentheses
}
