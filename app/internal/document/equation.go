package document

import (
	"context"
	"strings"
	"time"

	"eliminant/engine"
)

const (
	// Up to this many unknown coefficients, the equation is found without being asked for.
	unaskedTerms = 1500
	// Interpolation takes every core, so while the user types it waits this long for the next key.
	keystrokeGap = 250 * time.Millisecond
)

// An Equation is the state of the implicit equation or the resultant.
type Equation struct {
	// Status is Idle without formulas, after Stop, and while a large job waits for SolveEquation.
	// It is Ready also if the job was past the limit; then Result has no Polynomial, and Notes say why.
	Status Status
	// Prediction gives the size of the job, and comes before it starts.
	Prediction *engine.Prediction
	Progress   engine.Progress
	Result     *engine.Equation
	Err        error
}

type equationState struct {
	Equation
	wanted bool
	// started is true once work on the current model has begun, so that Stop holds.
	started        bool
	limit, unasked int
	job            *Job[*engine.Equation]

	verdict  Outcome[*engine.Claim]
	checked  bool
	checking *Job[*engine.Claim]
}

func (e *equationState) init(d *Document) {
	e.unasked = unaskedTerms
	e.job, e.checking = NewJob[*engine.Equation](d), NewJob[*engine.Claim](d)
}

// Equation returns the state of the equation of the Reading's model.
func (d *Document) Equation() Equation { return d.equation.Equation }

// WantEquation says whether anyone is looking. Only then are the equation and the verdict computed, but work
// that has begun goes on.
func (d *Document) WantEquation(wanted bool) {
	d.equation.wanted = wanted
	d.pursueEquation()
	d.announce()
}

// TermLimit is the largest number of unknown coefficients to solve for.
func (d *Document) TermLimit() int {
	switch {
	case d.equation.limit > 0:
		return d.equation.limit
	case d.Reading().System != nil:
		return engine.DefaultResultantLimit
	}
	return engine.DefaultImplicitLimit
}

// SetTermLimit sets the TermLimit; 0 means the default. A job that now fits waits for SolveEquation.
func (d *Document) SetTermLimit(limit int) {
	e := &d.equation
	e.limit = min(max(limit, 0), engine.MaxPredicted)
	if e.Status == Ready && e.Result.Polynomial == nil { // it may fit now
		e.Status, e.Result = Idle, nil
	}
	if v := e.verdict; v.Status != Ready || v.Value.Verdict == engine.VerdictVanishes {
		d.resetVerdict()
		d.pursueEquation()
	}
	d.changed |= EquationChanged | FileChanged
	d.announce()
}

// SolveEquation starts the job whatever its size, up to the TermLimit.
func (d *Document) SolveEquation() {
	if !d.Reading().Empty() {
		d.solve(d.TermLimit())
		d.announce()
	}
}

// stopEquation ends the interpolation and the check of the claim.
func (d *Document) stopEquation() {
	d.equation.job.Stop()
	d.equation.checking.Stop()
}

func (d *Document) resetEquation() {
	e := &d.equation
	e.job.Cancel()
	e.Equation, e.started = Equation{}, false
	d.changed |= EquationChanged
	d.resetVerdict()
}

// pursueEquation starts what is wanted and missing, but never ahead of the polytope.
func (d *Document) pursueEquation() {
	e := &d.equation
	if !e.wanted || d.run.Running || d.Reading().Empty() {
		return
	}
	if !e.started {
		d.solve(min(e.unasked, d.TermLimit()))
	}
	if !e.checked {
		d.check()
	}
}

func (d *Document) solve(limit int) {
	e, model, gap, whole := &d.equation, d.Reading().Model, d.typingGap(), limit == d.TermLimit()
	options := engine.EquationOptions{Limit: limit, MemoryLimit: d.options.MemoryLimit}
	e.Equation, e.started = Equation{Status: Working, Prediction: e.Prediction}, true
	d.changed |= EquationChanged
	e.job.StartReporting(func(ctx context.Context, post func(func())) (*engine.Equation, error) {
		if err := pause(ctx, gap); err != nil {
			return nil, err
		}
		options.Predicted = func(prediction *engine.Prediction) {
			post(func() { e.Prediction, d.changed = prediction, d.changed|EquationChanged })
		}
		options.Progress = throttle(post, func(progress engine.Progress) {
			e.Progress, d.changed = progress, d.changed|EquationChanged
		})
		if model.System != nil {
			return model.System.Resultant(ctx, options)
		}
		return model.Parametrization.Implicitize(ctx, options)
	}, func(result *engine.Equation, err error) {
		found := outcome(result, err)
		e.Equation = Equation{Status: found.Status, Prediction: e.Prediction, Result: found.Value, Err: found.Err}
		if err == nil {
			e.Prediction = result.Prediction
			if result.Polynomial == nil && !whole {
				e.Status, e.Result = Idle, nil
			}
		}
		d.changed |= EquationChanged
	})
}

func (d *Document) typingGap() time.Duration {
	if !d.history.open {
		return 0
	}
	return d.paced(keystrokeGap - d.now().Sub(d.history.lastEdit))
}

// Claim is the claimed equation as typed.
func (d *Document) Claim() string { return d.draft.claim }

// TypeClaim replaces the claimed equation. Changes in quick succession make one undo step.
func (d *Document) TypeClaim(claim string) {
	next := d.draft
	next.claim = claim
	d.commit("Typing Claim", typing, next)
}

// Verdict is the outcome of checking the Claim. An *engine.InputError with a line points into the Claim.
func (d *Document) Verdict() Outcome[*engine.Claim] { return d.equation.verdict }

// CheckClaim checks the Claim now, whether or not the equation is wanted.
func (d *Document) CheckClaim() {
	d.check()
	d.announce()
}

func (d *Document) resetVerdict() {
	e := &d.equation
	e.checking.Cancel()
	e.verdict, e.checked = Outcome[*engine.Claim]{}, false
	d.changed |= ClaimChanged
}

func (d *Document) check() {
	e, p, claim := &d.equation, d.Reading().Parametrization, d.draft.claim
	if p == nil || strings.TrimSpace(claim) == "" {
		return
	}
	gap, options := d.typingGap(), engine.EquationOptions{Limit: d.TermLimit(), MemoryLimit: d.options.MemoryLimit}
	e.verdict, e.checked = Outcome[*engine.Claim]{Status: Working}, true
	d.changed |= ClaimChanged
	e.checking.Start(func(ctx context.Context) (*engine.Claim, error) {
		if err := pause(ctx, gap); err != nil {
			return nil, err
		}
		return p.Check(ctx, claim, options)
	}, func(verdict *engine.Claim, err error) {
		e.verdict = outcome(verdict, err)
		d.changed |= ClaimChanged
	})
}
