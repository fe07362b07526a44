// Package engine computes resultant polytopes and implicit equations, exactly.
//
// A [Problem] is a family of polynomial supports in which some coefficients are symbolic. [Compute] returns the Newton
// polytope of their resultant as a polynomial in those coefficients, or the secondary or discriminant polytope, by the
// oracle algorithm of Emiris, Fisikopoulos, Konaxis and Peñaranda (IJCGA 23, 2013). [Result.Lifting] and [Subdivide]
// lead from a vertex to the mixed subdivision that produces it. [FromOracle] runs the same algorithm on any vertex oracle.
//
// [Read] turns a file in any supported form into a problem or into formulas. A [Parametrization] gives its
// implicit equation, and a [System] its resultant.
//
// Long calls take a context. Results are never changed after they are returned, and are safe to share between goroutines.
package engine
