package implicit

import (
	"math/big"
	"math/bits"
)

// An exactEvaluator evaluates over the integers, reusing its memory, for one goroutine.
type exactEvaluator struct {
	*scheme
	tables           [][]big.Int
	sums             []big.Int
	sum              productSum
	product, divisor big.Int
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
		e.timesPower(&table[0], e.divisor.SetInt64(1), point[v].Num(), exponents[0])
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
	for v := len(e.levels) - 1; v >= 0; v-- {
		table, parents := e.tables[v], 0
		for i, n := range e.levels[v] {
			if e.sum.add(&table[n.rank], &sorted[i]); n.last {
				e.sum.moveTo(&e.sums[parents])
				parents++
			}
		}
		sorted = e.sums
	}
	return &e.sums[0]
}

// A productSum adds up products of integers of a few words, for which math/big spends more on calls than on arithmetic.
type productSum struct {
	// parts are the sums of the positive and of the negative products. They are zero from the word at used on.
	parts [2][]big.Word
	used  int
}

func (s *productSum) add(a, b *big.Int) {
	x, y := a.Bits(), b.Bits()
	if len(x) < len(y) {
		x, y = y, x
	}
	// One word more than the longest product holds the carries of any number of them.
	if s.used = max(s.used, len(x)+len(y)+1); s.used > len(s.parts[0]) {
		for i, part := range s.parts {
			s.parts[i] = append(part, make([]big.Word, s.used)...)
		}
	}
	sum := s.parts[0]
	if a.Sign() != b.Sign() {
		sum = s.parts[1]
	}
	for i, word := range y {
		addScaled(sum[i:], x, uint(word))
	}
}

func addScaled(sum, x []big.Word, y uint) {
	var carry uint
	low := sum[:len(x)]
	for i, word := range x {
		hi, lo := bits.Mul(uint(word), y)
		lo, c := bits.Add(lo, uint(low[i]), 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Add(lo, carry, 0)
		carry, _ = bits.Add(hi, 0, c)
		low[i] = big.Word(lo)
	}
	for i := len(x); carry != 0; i++ {
		var word uint
		word, carry = bits.Add(uint(sum[i]), carry, 0)
		sum[i] = big.Word(word)
	}
}

// moveTo sets z to the sum, which starts again at zero.
func (s *productSum) moveTo(z *big.Int) {
	var positive, negative big.Int
	z.Sub(positive.SetBits(s.parts[0][:s.used]), negative.SetBits(s.parts[1][:s.used]))
	clear(s.parts[0][:s.used])
	clear(s.parts[1][:s.used])
	s.used = 0
}
