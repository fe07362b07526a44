package implicit

import (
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
