package implicit

import (
	"errors"
	"math"
	"math/big"
	"sync/atomic"

	"eliminant/engine/internal/modular"
	"eliminant/engine/internal/poly"
	"eliminant/engine/internal/work"
)

// costlyGrid is the number of modular products beyond which plain substitution is tried first.
const costlyGrid = 1e9

// Satisfies decides, with certainty, whether a nonzero equation F holds on the image.
//
// Write the map as N/L over one denominator. Then G = L^deg(F)·F(N/L) is a polynomial in the parameters with integer
// coefficients, whose exponents and size have simple bounds. G is zero modulo a prime if it is zero on a grid with more
// points along each axis than the span of its exponents, and is zero outright if that holds for primes whose product
// passes its size.
func (m Map) Satisfies(job work.Job, equation poly.Poly) (bool, error) {
	ring := poly.NewRing(job, m.parameters(), poly.Roomy())
	forms, homogeneous := m.projective(ring), homogenize(equation)
	if err := ring.Err(); err != nil {
		return false, err
	}
	sides, bits := bounds(homogeneous, forms)
	points, primes := 1.0, math.Floor(bits/modular.Bits)+1
	for _, side := range sides {
		points *= float64(side)
	}
	if cost := points * primes * float64(len(equation)); cost > costlyGrid {
		limits := poly.Roomy()
		limits.Work = cost / 100
		ring = poly.NewRing(job, m.parameters(), limits)
		if g := ring.Substitute(homogeneous, forms); !errors.Is(ring.Err(), poly.ErrLimit) || points*primes > math.MaxInt32 {
			return len(g) == 0 && ring.Err() == nil, ring.Err()
		}
	}
	g := grid{equation: equation, scheme: newScheme(equation.Support()), forms: forms, sides: sides, points: int(points)}
	done := 0
	for f := range modular.Fields() {
		job.Report("proof", done, int(primes))
		switch outcome, err := g.test(job, f); {
		case err != nil || outcome == nonzero:
			return false, err
		case outcome == allZero:
			done++
		}
		if done == int(primes) {
			break
		}
	}
	return true, nil
}

// projective returns the numerators over a common denominator, and then that denominator.
func (m Map) projective(ring *poly.Ring) []poly.Poly {
	common := ring.Int(1)
	for _, c := range m {
		common = ring.LCM(common, c.Den)
	}
	var forms []poly.Poly
	for _, c := range m {
		forms = append(forms, ring.Mul(c.Num, ring.Quo(common, c.Den)))
	}
	return append(forms, common)
}

// homogenize adds a last variable that brings every term to the full degree.
func homogenize(p poly.Poly) poly.Poly {
	degree, homogeneous := p.Degree(), make(poly.Poly, len(p))
	for k, t := range p {
		n := len(t.Exponents)
		homogeneous[k] = poly.Term{Coefficient: t.Coefficient, Exponents: append(t.Exponents[:n:n], degree-poly.TotalDegree(t.Exponents))}
	}
	return homogeneous
}

// bounds says of p(forms) how many exponents each parameter can span, and that its coefficients are below 2^bits.
func bounds(p poly.Poly, forms []poly.Poly) (sides []int, bits float64) {
	parameters := len(forms) - 2
	lows, highs, norms := make([][]int, len(forms)), make([][]int, len(forms)), make([]int, len(forms))
	for i, form := range forms {
		if lows[i], highs[i] = make([]int, parameters), make([]int, parameters); len(form) > 0 {
			lows[i], highs[i] = form.Box()
			norms[i] = new(big.Int).Sub(form.Norm(), big.NewInt(1)).BitLen()
		}
	}
	var corners [][]int
	longest := 0
	for _, t := range p {
		low, high, length := make([]int, parameters), make([]int, parameters), t.Coefficient.BitLen()
		for i, e := range t.Exponents {
			low, high, length = poly.Plus(low, e, lows[i]), poly.Plus(high, e, highs[i]), length+e*norms[i]
		}
		corners, longest = append(corners, low, high), max(longest, length)
	}
	low, high := poly.Box(corners)
	for j := range low {
		sides = append(sides, high[j]-low[j]+1)
	}
	return sides, float64(longest + big.NewInt(int64(len(p))).BitLen())
}

// A grid is a box of consecutive nonzero parameter values.
type grid struct {
	equation poly.Poly
	scheme   *scheme
	forms    []poly.Poly
	sides    []int
	points   int
}

type outcome int32

const (
	allZero outcome = iota
	nonzero
	metPole // the prime proves nothing
)

func (g grid) test(job work.Job, f modular.Field) (outcome, error) {
	const chunk = 32
	forms, sorted := f.Images(g.forms...), g.scheme.sorted(f.Coefficients(g.equation))
	corner := f.Random(newRandom(), len(g.sides))
	for j := range corner {
		corner[j] = corner[j]/2 + 1 // no side wraps around to zero
	}
	var found atomic.Int32
	err := job.Each((g.points+chunk-1)/chunk, func(_, task int) {
		var tables [][]uint64
		parameters, point, scratch := make([]uint64, len(g.sides)), make([]uint64, len(forms)-1), make([]uint64, len(sorted))
		for k := task * chunk; k < min((task+1)*chunk, g.points) && found.Load() == int32(allZero); k++ {
			rest := k
			for j, side := range g.sides {
				parameters[j], rest = corner[j]+uint64(rest%side), rest/side
			}
			denominator := forms[len(point)].At(parameters)
			if denominator == 0 {
				found.Store(int32(metPole))
				return
			}
			inverse := f.Inv(denominator)
			for i := range point {
				point[i] = f.Mul(forms[i].At(parameters), inverse)
			}
			if tables = g.scheme.powers(f, point, tables); g.scheme.value(f, tables, sorted, scratch) != 0 {
				found.Store(int32(nonzero))
			}
		}
	})
	return outcome(found.Load()), err
}
