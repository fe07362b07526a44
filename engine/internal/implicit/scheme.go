package implicit

import (
	"math/big"
	"slices"

	"eliminant/engine/internal/modular"
)

// A scheme evaluates polynomials on a fixed list of monomials, sharing the work of those that start alike.
type scheme struct {
	// exponents[v] lists the distinct exponents of variable v, increasing. Tables of powers follow it.
	exponents [][]int
	// ranks[k][v] finds monomial k's exponent in exponents[v].
	ranks [][]int
	// order sorts the monomials lexicographically.
	order []int
	// levels[v] has a node for each distinct start of v+1 exponents, in that order.
	levels [][]node
}

// A node is a power of its level's variable, times the sum of its children on the next level.
type node struct {
	rank int
	// last marks the last child of a parent.
	last bool
}

func newScheme(monomials [][]int) *scheme {
	variables := len(monomials[0])
	s := &scheme{exponents: make([][]int, variables), levels: make([][]node, variables)}
	for v := range s.exponents {
		for _, m := range monomials {
			s.exponents[v] = append(s.exponents[v], m[v])
		}
		slices.Sort(s.exponents[v])
		s.exponents[v] = slices.Compact(s.exponents[v])
	}
	for k, m := range monomials {
		ranks := make([]int, variables)
		for v, e := range m {
			ranks[v], _ = slices.BinarySearch(s.exponents[v], e)
		}
		s.ranks, s.order = append(s.ranks, ranks), append(s.order, k)
	}
	slices.SortFunc(s.order, func(a, b int) int { return slices.Compare(monomials[a], monomials[b]) })
	for i, k := range s.order {
		shared := -1 // leading exponents in common with the next monomial
		if i+1 < len(s.order) {
			for shared = 0; monomials[k][shared] == monomials[s.order[i+1]][shared]; {
				shared++
			}
		}
		for v := max(shared, 0); v < variables; v++ {
			s.levels[v] = append(s.levels[v], node{s.ranks[k][v], v > shared})
		}
	}
	return s
}

// powers fills tables, which may be nil, with the powers of a point.
func (s *scheme) powers(f modular.Field, point []uint64, tables [][]uint64) [][]uint64 {
	if tables == nil {
		tables = make([][]uint64, len(point))
	}
	for v, exponents := range s.exponents {
		table, power, reached := slices.Grow(tables[v][:0], len(exponents)), uint64(1), 0
		for _, e := range exponents {
			if e == reached+1 {
				power = f.Mul(power, point[v])
			} else {
				power = f.Mul(power, f.Pow(point[v], e-reached))
			}
			table, reached = append(table, power), e
		}
		tables[v] = table
	}
	return tables
}

// monomial evaluates monomial k.
func (s *scheme) monomial(f modular.Field, tables [][]uint64, k int) uint64 {
	ranks := s.ranks[k]
	product := tables[0][ranks[0]]
	for v := 1; v < len(ranks); v++ {
		product = f.Mul(product, tables[v][ranks[v]])
	}
	return product
}

// sorted puts coefficients in the order that value takes.
func (s *scheme) sorted(coefficients []uint64) []uint64 {
	sorted := make([]uint64, len(s.order))
	for i, k := range s.order {
		sorted[i] = coefficients[k]
	}
	return sorted
}

// value evaluates a polynomial modulo a prime. scratch is as long as sorted.
func (s *scheme) value(f modular.Field, tables [][]uint64, sorted, scratch []uint64) uint64 {
	for v := len(s.levels) - 1; v >= 0; v-- {
		var hi, lo uint64
		table, parents := tables[v], 0
		for i, n := range s.levels[v] {
			if hi, lo = modular.MulAdd(hi, lo, sorted[i], table[n.rank]); n.last {
				scratch[parents], hi, lo = f.Reduce(hi, lo), 0, 0
				parents++
			} else if hi>>63 != 0 {
				hi, lo = 0, f.Reduce(hi, lo)
			}
		}
		sorted = scratch
	}
	return scratch[0]
}

// An exactEvaluator evaluates over the integers, reusing its memory, for one goroutine.
type exactEvaluator struct {
	*scheme
	tables                [][]big.Int
	sums                  []big.Int
	sum, product, divisor big.Int
}

func (s *scheme) exactEvaluator() *exactEvaluator {
	e := &exactEvaluator{scheme: s, sums: make([]big.Int, len(s.order))}
	for _, exponents := range s.exponents {
		e.tables = append(e.tables, make([]big.Int, len(exponents)))
	}
	return e
}

// moveTo fills the tables with the powers of a point, each variable's times the highest power of its denominator.
func (e *exactEvaluator) moveTo(point []*big.Rat) {
	for v, exponents := range e.exponents {
		table, top := e.tables[v], len(exponents)-1
		e.timesPower(&table[0], e.sum.SetInt64(1), point[v].Num(), exponents[0])
		for k := range top {
			e.timesPower(&table[k+1], &table[k], point[v].Num(), exponents[k+1]-exponents[k])
		}
		if point[v].IsInt() {
			continue
		}
		e.divisor.SetInt64(1)
		for k := top - 1; k >= 0; k-- {
			e.timesPower(&e.divisor, &e.divisor, point[v].Denom(), exponents[k+1]-exponents[k])
			e.timesPower(&table[k], &table[k], &e.divisor, 1)
		}
	}
}

// timesPower sets z to a·base^k.
func (e *exactEvaluator) timesPower(z, a, base *big.Int, k int) {
	if k != 1 {
		base = new(big.Int).Exp(base, big.NewInt(int64(k)), nil)
	}
	z.Set(e.product.Mul(a, base))
}

// value evaluates a polynomial at the current point. The result lasts until the next call.
func (e *exactEvaluator) value(sorted []big.Int) *big.Int {
	e.sum.SetInt64(0)
	for v := len(e.levels) - 1; v >= 0; v-- {
		table, parents := e.tables[v], 0
		for i, n := range e.levels[v] {
			if sorted[i].Sign() != 0 {
				e.sum.Add(&e.sum, e.product.Mul(&table[n.rank], &sorted[i]))
			}
			if n.last {
				e.sums[parents].Set(&e.sum)
				e.sum.SetInt64(0)
				parents++
			}
		}
		sorted = e.sums
	}
	return &e.sums[0]
}
