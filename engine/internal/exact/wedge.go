package exact

import "math/bits"

// A Wedge finds the normal to n-1 vectors of length n as their maximal minors. It expands along one
// vector at a time, so it needs no division and no common divisor, but its cost doubles with n.
type Wedge struct {
	// expansions[k] lists k+1 terms for each set of k+1 columns, in the order of the sets' bit masks.
	expansions [][]term
	// The minors of the vectors so far are words[rank] until they might overflow, and wide[rank] from then on.
	words  [][]int64
	wide   []Vector
	isWide bool
	// bound is such that the current words are at most 2^bound in magnitude.
	bound int
	rank  int
	// entries and wideEntries hold the newest vector followed by its negation.
	entries     []int64
	wideEntries Vector
}

// A term of a Laplace expansion multiplies a signed entry by a smaller minor.
type term struct{ entry, minor uint8 }

// MaxWedge is the greatest length at which a Wedge beats elimination.
const MaxWedge = 6

// NewWedge prepares for vectors of length n, from 1 to MaxWedge.
func NewWedge(n int) *Wedge {
	w := &Wedge{
		expansions: make([][]term, n), words: make([][]int64, n+1), wide: make([]Vector, n+1),
		entries: make([]int64, 2*n), wideEntries: make(Vector, 2*n),
	}
	position := make([]uint8, 1<<n)
	for set := range uint(1) << n {
		k := bits.OnesCount(set)
		position[set] = uint8(len(w.words[k]))
		w.words[k], w.wide[k] = append(w.words[k], 1), append(w.wide[k], Of(1))
		for rest, i := set, 0; rest != 0; rest, i = rest&(rest-1), i+1 {
			column := bits.TrailingZeros(rest)
			w.expansions[k-1] = append(w.expansions[k-1], term{uint8(column + i%2*n), position[set&^(1<<column)]})
		}
	}
	return w
}

// Reset forgets the vectors.
func (w *Wedge) Reset() { w.rank, w.bound, w.isWide = 0, 0, false }

// Full reports whether there are enough independent vectors for a normal.
func (w *Wedge) Full() bool { return w.rank == len(w.expansions)-1 }

// Add takes v - origin, unless it depends on the vectors so far. Entries past length n are ignored.
func (w *Wedge) Add(v, origin Vector) {
	n := len(w.expansions)
	var sizes size
	for i := range n {
		sizes = sizes.with(v[i]).with(origin[i])
		w.entries[i] = int64(v[i].lo - origin[i].lo)
		w.entries[n+i] = -w.entries[i]
	}
	if !w.isWide && sizes.bits() < 59 && w.addWords() {
		return
	}
	for i := range n {
		w.wideEntries[i], w.wideEntries[n+i] = v[i].Sub(origin[i]), origin[i].Sub(v[i])
	}
	w.addWide()
}

// addWords reports whether machine words were enough.
func (w *Wedge) addWords() bool {
	var norm int64
	for _, x := range w.entries[:len(w.expansions)] {
		norm += max(x, -x)
	}
	if w.bound+bits.Len64(uint64(norm)) > 63 {
		return false
	}
	terms, minors, next, entries := w.expansions[w.rank], w.words[w.rank], w.words[w.rank+1], w.entries
	width := w.rank + 1
	var magnitudes int64
	for i := range next {
		var sum int64
		for _, t := range terms[i*width : (i+1)*width] {
			sum += entries[t.entry] * minors[t.minor]
		}
		next[i] = sum
		magnitudes |= max(sum, -sum)
	}
	if magnitudes != 0 {
		w.rank, w.bound = w.rank+1, bits.Len64(uint64(magnitudes))
	}
	return true
}

func (w *Wedge) addWide() {
	w.widen()
	terms, minors, next := w.expansions[w.rank], w.wide[w.rank], w.wide[w.rank+1]
	width := w.rank + 1
	var left, right [MaxWedge]Int
	for i := range next {
		for j, t := range terms[i*width : (i+1)*width] {
			left[j], right[j] = w.wideEntries[t.entry], minors[t.minor]
		}
		next[i] = Dot(left[:width], right[:width])
	}
	if next.Lead() >= 0 {
		w.rank++
	}
}

func (w *Wedge) widen() {
	if !w.isWide {
		for i, x := range w.words[w.rank] {
			w.wide[w.rank][i] = Of(x)
		}
		w.isWide = true
	}
}

// Normal writes the normal of a Full wedge into the first n entries of out. Its length is the vectors' volume.
func (w *Wedge) Normal(out Vector) {
	w.widen()
	n := len(w.expansions)
	for i, minor := range w.wide[w.rank] { // minor i leaves out column n-1-i
		if i%2 == 1 {
			minor = minor.Neg()
		}
		out[n-1-i] = minor
	}
}
