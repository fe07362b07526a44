package implicit

import (
	"math/big"
	"slices"

	"eliminant/engine/internal/modular"
	"eliminant/engine/internal/poly"
	"eliminant/engine/internal/work"
)

// A dixon finds a dependency digit by digit in base p, with the one factorization that the search left (Dixon, 1982).
type dixon struct {
	lu     *modular.LU
	scheme *scheme
	// columns lists those of the support, increasing.
	columns []int
	// points has one more than the factored rows. The last shows when the system has no solution.
	points [][]*big.Rat
	// Row i is the monomials at points[i], times a common denominator whose inverse modulo p is unscale[i].
	unscale []uint64
	// With k digits known, residual[i] is row i times those digits, over p^k.
	residual []big.Int
	// digits are the next ones, on all columns.
	digits []uint64
}

func newDixon(m Map, s *search, dependency []uint64, support [][]int) *dixon {
	d := &dixon{lu: s.lu, scheme: newScheme(support), residual: make([]big.Int, len(dependency)), digits: dependency}
	for k, c := range dependency {
		if c != 0 {
			d.columns = append(d.columns, k)
		}
	}
	for _, sample := range s.samples[:len(dependency)] {
		point, scale := make([]*big.Rat, len(m)), uint64(1)
		for v, c := range m {
			point[v] = new(big.Rat).SetFrac(valueAt(c.Num, sample.parameters), valueAt(c.Den, sample.parameters))
			scale = s.Mul(scale, s.Pow(s.Big(point[v].Denom()), slices.Max(d.scheme.exponents[v])))
		}
		d.points, d.unscale = append(d.points, point), append(d.unscale, s.Inv(scale))
	}
	return d
}

func valueAt(p poly.Poly, parameters []int64) *big.Int {
	var sum, term, power big.Int
	for _, t := range p {
		term.Set(t.Coefficient)
		for i, e := range t.Exponents {
			term.Mul(&term, power.Exp(big.NewInt(parameters[i]), big.NewInt(int64(e)), nil))
		}
		sum.Add(&sum, &term)
	}
	return &sum
}

func (d *dixon) step(job work.Job, known *modular.Residues) error {
	digits := make([]uint64, len(d.columns))
	for i, k := range d.columns {
		digits[i], d.digits[k] = d.digits[k], 0
	}
	if slices.Max(d.digits) != 0 {
		return errUnlucky // p divides a coefficient, which the support therefore lacks
	}
	known.AddDigits(d.lu.Field, digits)
	if err := d.absorb(job, digits); err != nil {
		return err
	}
	// The next digits make the residual divisible by p again. The dependency's last entry stays 1.
	b := make([]uint64, d.lu.Size())
	for i := range b {
		b[i] = d.lu.Sub(0, d.lu.Mul(d.lu.Big(&d.residual[i]), d.unscale[i]))
	}
	d.digits = append(d.lu.Solve(b), 0)
	return nil
}

// absorb adds the rows times the new digits to the residual, and divides it by p.
func (d *dixon) absorb(job work.Job, digits []uint64) error {
	sorted := make([]big.Int, len(digits))
	for i, digit := range d.scheme.sorted(digits) {
		sorted[i].SetUint64(digit)
	}
	evaluators, p := make([]*exactEvaluator, job.Workers()), d.lu.Modulus()
	left := make([]big.Int, len(d.points))
	err := job.Each(len(d.points), func(worker, i int) {
		if evaluators[worker] == nil {
			evaluators[worker] = d.scheme.exactEvaluator()
		}
		evaluators[worker].moveTo(d.points[i])
		r := &d.residual[i]
		r.QuoRem(r.Add(r, evaluators[worker].value(sorted)), p, &left[i])
	})
	if err == nil && left[len(left)-1].Sign() != 0 {
		return errUnlucky
	}
	return err
}
