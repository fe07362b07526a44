package engine

import (
	"context"
	"errors"
	"fmt"
	"math"

	"eliminant/engine/internal/implicit"
	"eliminant/engine/internal/poly"
)

// quickLook is how many monomials of low degree are tried when the prediction is past the limit: a fraction of a second.
// A limit above the default raises it.
const quickLook = 1_330

// Implicitize finds and proves the irreducible implicit equation, with coprime coefficients.
//
// If the prediction is past the limit, it looks only among the monomials of lowest degree, where a special map may have
// its equation all the same. Failing that, the Equation has the prediction alone, and a note that says why.
func (p *Parametrization) Implicitize(ctx context.Context, options EquationOptions) (*Equation, error) {
	job := newEquationJob(ctx, options, DefaultImplicitLimit)
	f, err := p.predict(job)
	if err != nil {
		return job.finish(nil, err)
	}
	equation := &Equation{Prediction: f.Prediction, Shift: make([]int, len(p.values))}
	found, err := p.solve(job, f)
	if found == nil || err != nil {
		equation.Notes = []string{job.pastLimit(f.Prediction, "equation")}
		return job.finish(equation, err)
	}
	equation.Polynomial = newPolynomial(p.parsed.Coordinates, found)
	equation.Shift, _ = implicit.Fit(job, found.Support(), f.Monomials)
	equation.Notes = p.compare(f.Prediction, found)
	return job.finish(equation, job.Err())
}

// solve returns nil if the limit keeps the equation out of reach.
func (p *Parametrization) solve(job *equationJob, f forecast) (poly.Poly, error) {
	// The factors hold a word for each pair of monomials. The search stops at the equation, which may come early.
	room, limit := int(math.Sqrt(float64(job.polytopeOptions().memoryLimit()/8))), job.options.Limit
	if f.Monomials == nil || len(f.Monomials) > limit {
		return p.values.Find(job.Job, implicit.LowDegree(len(p.values), min(limit, max(quickLook, limit/4), room)), nil)
	}
	switch found, err := p.values.Find(job.Job, f.points[:min(len(f.points), max(room, 1))], f.offsets); {
	case found != nil || err != nil:
		return found, err
	case room < len(f.points):
		return nil, fmt.Errorf("%w: interpolating on %d monomials takes %d MB", ErrMemoryLimit, len(f.points), int64(len(f.points))*int64(len(f.points))>>17+1)
	}
	return nil, errors.New("internal error: the prediction holds no equation; please report it, with the input")
}

// compare says so if the equation leaves predicted monomials unused.
func (p *Parametrization) compare(prediction *Prediction, equation poly.Poly) []string {
	const causes = "The coefficients are special, as with base points, symmetry, or a map that covers the %s more than once."
	if prediction.Monomials == nil {
		return []string{fmt.Sprintf("The prediction was far larger than the truth. "+causes, p.shape())}
	}
	predicted, used := len(prediction.Monomials), len(equation)
	degree := poly.TotalDegree(prediction.Monomials[predicted-1])
	switch {
	case used == predicted:
		return nil
	case equation.Degree() < degree:
		return []string{fmt.Sprintf("The prediction was larger than the truth: %d monomials up to degree %d, against %s of degree up to %d. "+causes,
			predicted, degree, quantity(used, "term"), equation.Degree(), p.shape())}
	}
	return []string{fmt.Sprintf("The prediction was larger than the truth: the equation uses %d of its %d monomials.", used, predicted)}
}
