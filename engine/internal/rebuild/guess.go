package rebuild

import (
	"slices"

	"eliminant/engine/internal/exact"
)

// fingerprint is linear, so that of a guessed vertex costs two additions. A collision does no harm:
// whatever it finds is a true vertex, and so a correct generator of any tangent cone.
func fingerprint(vertex exact.Vector) (sum uint64) {
	for _, x := range vertex {
		low, _ := x.Int64()
		sum = (sum + uint64(low)) * 0x9E3779B97F4A7C15
	}
	return sum
}

// guessNeighbors adds to a vertex's known neighbours those vertices that complete a parallelogram with one of them
// and one of its own. Most 2-faces are such, and a guess costs far less than a question. The graph must be locked.
func (g *graph) guessNeighbors(v *node, known []*node) []*node {
	for _, u := range v.neighbors {
		for _, w := range u.neighbors {
			if x := g.answered[v.fingerprint+w.fingerprint-u.fingerprint]; x != nil && x != v && !slices.Contains(known, x) {
				known = append(known, x)
			}
		}
	}
	return known
}

// recall returns a vertex that is probably the given one, or nil.
func (g *graph) recall(vertex exact.Vector) *node {
	key := fingerprint(vertex)
	g.mutex.Lock()
	defer g.mutex.Unlock()
	return g.answered[key]
}
