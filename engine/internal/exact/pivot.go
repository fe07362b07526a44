package exact

import "math/bits"

// Pivot reads p as rows of the given length: the coordinates of some vectors in a basis, times the basis's volume.
// It returns the same for the basis in which the vector of one row replaces basis vector k, and then moves to
// position at. It reports false, having done nothing, unless machine words are certainly enough.
func (p *Packed) Pivot(length, row, k, at int, volume Int) (Packed, bool) {
	if p.wide != nil || p.bits > 30 || !volume.halfWord() {
		return Packed{}, false
	}
	entering := p.words[row*length:][:length]
	sign := entering[k]>>63 | 1
	pivot, oldVolume := sign*entering[k], newExactDivisor(volume.lo)
	next := Packed{words: make([]int64, len(p.words))}
	var magnitudes int64
	for from := 0; from < len(p.words); from += length {
		old, out := p.words[from:][:length], next.words[from:][:length]
		lead := sign * old[k]
		for j, x := range old {
			y := oldVolume.divide(x*pivot - lead*entering[j])
			out[j], magnitudes = y, magnitudes|(y^y>>63)
		}
		for j := k; j < at; j++ {
			out[j] = out[j+1]
		}
		for j := k; j > at; j-- {
			out[j] = out[j-1]
		}
		out[at] = lead
		magnitudes |= max(lead, -lead)
	}
	next.bits = bits.Len64(uint64(magnitudes))
	return next, true
}
