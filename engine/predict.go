package engine

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"eliminant/engine/internal/formula"
	"eliminant/engine/internal/implicit"
	"eliminant/engine/internal/poly"
)

// Problem returns the supports whose polytope predicts the equation. Its axes are the Coordinates, in order.
// Its variables are the parameters, and one more for each denominator that is not a single term.
func (p *Parametrization) Problem(ctx context.Context) (Problem, error) {
	job := newEquationJob(ctx, EquationOptions{}, DefaultImplicitLimit)
	formulations, err := p.formulations(ctx)
	if err != nil {
		return Problem{}, job.explain(err)
	}
	if len(formulations) == 1 {
		return p.problemOf(formulations[0]), nil
	}
	best, err := p.smallest(job, formulations)
	if err != nil {
		return Problem{}, job.explain(err)
	}
	return best.Problem, nil
}

// Predict finds the monomials that the implicit equation can have. For generic coefficients they hold the equation;
// for special ones, the equation times some monomial.
func (p *Parametrization) Predict(ctx context.Context, options EquationOptions) (*Prediction, error) {
	job := newEquationJob(ctx, options, DefaultImplicitLimit)
	f, err := p.predict(job)
	if err != nil {
		return nil, job.explain(err)
	}
	return f.Prediction, nil
}

// A forecast is a prediction with what interpolation needs of it.
type forecast struct {
	*Prediction
	// The polytope's axes are the exponents of each coordinate minus its offset.
	offsets []*big.Rat
	// count is the number of its lattice points, or nil if they cannot be counted; points lists them in graded order.
	count  *big.Int
	points [][]int
}

func (p *Parametrization) formulations(ctx context.Context) ([]implicit.Formulation, error) {
	if err := p.checkDimension(); err != nil {
		return nil, err
	}
	var circular []bool
	for _, parameter := range p.parsed.Parameters {
		circular = append(circular, parameter.Usage == formula.Circular)
	}
	all, err := p.values.Formulations(ctx, circular)
	// The one with a common denominator always has few enough.
	return slices.DeleteFunc(all, func(f implicit.Formulation) bool { return f.Variables > MaxVariables }), err
}

func (p *Parametrization) problemOf(f implicit.Formulation) Problem {
	problem := Problem{Kind: Resultant, Variables: f.Variables}
	for _, monomials := range f.Supports {
		problem.Supports = append(problem.Supports, supportOf(monomials))
	}
	for i, name := range p.parsed.Coordinates {
		problem.Supports[i][0].Symbolic, problem.Supports[i][0].Name = true, name
	}
	return problem
}

// smallest picks the formulation with the fewest lattice points, and the first of equals.
func (p *Parametrization) smallest(job *equationJob, formulations []implicit.Formulation) (best forecast, err error) {
	for _, formulation := range formulations {
		f := forecast{Prediction: &Prediction{Variables: p.Coordinates(), Problem: p.problemOf(formulation)}, offsets: formulation.Offsets}
		if f.Result, err = Compute(job, f.Problem, job.polytopeOptions()); err != nil {
			return best, err
		}
		if f.count, err = f.Result.Polytope.CountLatticePoints(job); err != nil && !errors.Is(err, ErrTooLarge) {
			return best, err
		}
		if best.Prediction == nil || f.count != nil && (best.count == nil || f.count.Cmp(best.count) < 0) {
			best = f
		}
	}
	return best, nil
}

func (p *Parametrization) predict(job *equationJob) (forecast, error) {
	formulations, err := p.formulations(job)
	if err != nil {
		return forecast{}, err
	}
	f, err := p.smallest(job, formulations)
	if err == nil && f.count != nil && f.count.Cmp(big.NewInt(MaxPredicted)) <= 0 {
		f.points, err = monomialsIn(job, f.Result.Polytope, MaxPredicted)
	}
	if err != nil {
		return forecast{}, err
	}
	slices.SortFunc(f.points, poly.CompareGraded)
	f.Monomials = closeDownward(job, f.points, f.offsets)
	if err := job.Err(); err != nil {
		return forecast{}, err
	}
	job.announce(f.Prediction)
	return f, nil
}

// closeDownward lists the monomials that the powers of x − offset expand to, or nil if they pass MaxPredicted.
func closeDownward(ctx context.Context, points [][]int, offsets []*big.Rat) [][]int {
	closed := poly.NewIndex(points)
	for k := 0; k < len(closed.Monomials); k++ {
		if len(closed.Monomials) > MaxPredicted || ctx.Err() != nil {
			return nil
		}
		monomial := slices.Clone(closed.Monomials[k])
		for i, offset := range offsets {
			if offset.Sign() != 0 && monomial[i] > 0 {
				monomial[i]--
				closed.Add(monomial)
				monomial[i]++
			}
		}
	}
	slices.SortFunc(closed.Monomials, poly.CompareGraded)
	return closed.Monomials
}
