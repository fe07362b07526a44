package hull

import "math/bits"

// bitRows is a matrix of bits. Rows nearly always fit one word, which has its own loops.
type bitRows struct {
	words        []uint64
	width, count int
	found        []int32
}

func (m *bitRows) reset(columns int) {
	m.words, m.width, m.count = m.words[:0], max(1, (columns+63)/64), 0
}

// add appends a row of zeros.
func (m *bitRows) add() []uint64 {
	for range m.width {
		m.words = append(m.words, 0)
	}
	m.count++
	return m.at(m.count - 1)
}

func (m *bitRows) at(i int) []uint64 { return m.words[i*m.width : (i+1)*m.width] }

// sharing lists, until the next call, the other rows that have at least so many bits in common with row i.
func (m *bitRows) sharing(i, least int) []int32 {
	if len(m.found) <= m.count {
		m.found = make([]int32, 2*m.count)
	}
	found, n := m.found, 0
	if m.width == 1 {
		row := m.words[i]
		for j, other := range m.words {
			found[n] = int32(j)
			// Counts without a branch, which would be unpredictable.
			n += int(uint(least-1-bits.OnesCount64(row&other)) >> (bits.UintSize - 1))
		}
	} else {
		row := m.at(i)
		for j := range m.count {
			common := 0
			for w, word := range m.at(j) {
				common += bits.OnesCount64(word & row[w])
			}
			if common >= least {
				found[n], n = int32(j), n+1
			}
		}
	}
	return without(found[:n], int32(i))
}

func without(list []int32, x int32) []int32 {
	n := 0
	for _, y := range list {
		if y != x {
			list[n], n = y, n+1
		}
	}
	return list[:n]
}

// covered reports whether one of the given rows, other than j, has all the bits that rows i and j share.
func (m *bitRows) covered(i, j int, others []int32) bool {
	a, b := m.at(i), m.at(j)
	first := a[0] & b[0]
	for _, k := range others {
		if first&^m.words[int(k)*m.width] == 0 && int(k) != j && holdsCommon(m.at(int(k)), a, b) {
			return true
		}
	}
	return false
}

func holdsCommon(row, a, b []uint64) bool {
	for w, word := range row {
		if a[w]&b[w]&^word != 0 {
			return false
		}
	}
	return true
}
