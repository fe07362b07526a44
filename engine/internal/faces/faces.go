// Package faces derives a polytope's faces, volume and lattice points from which vertices lie on which facets.
package faces

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// An Incidence is the combinatorics of a polytope. It is immutable.
type Incidence struct {
	dimension int
	// facets lists each facet's vertices, and around each vertex's facets, in increasing order.
	facets, around [][]int32
}

// New takes the sorted vertex lists of the facets.
func New(dimension, vertices int, facets [][]int32) *Incidence {
	degrees, total := make([]int, vertices), 0
	for _, facet := range facets {
		total += len(facet)
		for _, v := range facet {
			degrees[v]++
		}
	}
	around, storage := make([][]int32, vertices), make([]int32, total)
	for v, degree := range degrees {
		around[v], storage = storage[:0:degree], storage[degree:]
	}
	for f, facet := range facets {
		for _, v := range facet {
			around[v] = append(around[v], int32(f))
		}
	}
	return &Incidence{dimension: dimension, facets: facets, around: around}
}

// Around lists the facets through a vertex.
func (p *Incidence) Around(vertex int) []int32 { return p.around[vertex] }

// A Splitter finds the facets of faces. It is not safe for concurrent use.
type Splitter struct {
	*Incidence
	count   []int32 // by facet, of the current face's vertices
	touched []int32
}

// Splitter returns a new one.
func (p *Incidence) Splitter() *Splitter {
	return &Splitter{Incidence: p, count: make([]int32, len(p.facets))}
}

// Facets returns those of a face of positive dimension: its largest proper intersections with the polytope's facets.
func (s *Splitter) Facets(face []int32, dimension int) [][]int32 {
	if len(face) == len(s.around) {
		return s.facets
	}
	cuts := s.intersections(face, dimension)
	slices.SortStableFunc(cuts, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })
	largest, signatures := cuts[:0], make([]uint64, 0, len(cuts))
next:
	for _, cut := range cuts {
		var signature uint64
		for _, v := range cut {
			signature |= 1 << (uint32(v) * 0x9E3779B1 >> 26)
		}
		for i, other := range signatures {
			if signature&^other == 0 && IsSubset(cut, largest[i]) {
				continue next
			}
		}
		largest, signatures = append(largest, cut), append(signatures, signature)
	}
	return largest
}

// intersections lists those that are proper and have at least so many vertices.
func (s *Splitter) intersections(face []int32, least int) [][]int32 {
	s.touched = s.touched[:0]
	for _, v := range face {
		for _, f := range s.around[v] {
			if s.count[f]++; s.count[f] == 1 {
				s.touched = append(s.touched, f)
			}
		}
	}
	// From here count holds each facet's place in cuts, from 1.
	var cuts [][]int32
	for _, f := range s.touched {
		size := int(s.count[f])
		if s.count[f] = 0; least <= size && size < len(face) {
			cuts = append(cuts, make([]int32, 0, size))
			s.count[f] = int32(len(cuts))
		}
	}
	for _, v := range face {
		for _, f := range s.around[v] {
			if at := s.count[f] - 1; at >= 0 {
				cuts[at] = append(cuts[at], v)
			}
		}
	}
	for _, f := range s.touched {
		s.count[f] = 0
	}
	return cuts
}

// IsSubset compares sorted lists.
func IsSubset(small, large []int32) bool {
	for _, v := range small {
		at, found := slices.BinarySearch(large, v)
		if !found {
			return false
		}
		large = large[at+1:]
	}
	return true
}

// AppendKey appends bytes that tell a list from every other.
func AppendKey(key []byte, list []int32) []byte {
	for _, v := range list {
		key = binary.AppendUvarint(key, uint64(v))
	}
	return key
}

// Pull visits the simplices of a face's pulling triangulation, each after the given apexes, until visit returns false.
func (s *Splitter) Pull(apexes, face []int32, dimension int, visit func(simplex []int32) bool) bool {
	if len(face) == dimension+1 {
		return visit(append(apexes, face...))
	}
	for _, facet := range s.Facets(face, dimension) {
		if facet[0] != face[0] && !s.Pull(append(apexes, face[0]), facet, dimension-1, visit) {
			return false
		}
	}
	return true
}

// whole lists every vertex.
func (p *Incidence) whole() []int32 {
	all := make([]int32, len(p.around))
	for v := range all {
		all[v] = int32(v)
	}
	return all
}
