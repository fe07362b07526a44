package modular

import "eliminant/engine/internal/poly"

// An Image is a polynomial reduced modulo a prime.
type Image struct {
	field        Field
	source       poly.Poly
	coefficients []uint64
}

// Images reduces some polynomials, whose exponents are not negative.
func (f Field) Images(polynomials ...poly.Poly) []Image {
	images := make([]Image, len(polynomials))
	for i, p := range polynomials {
		images[i] = Image{f, p, f.Coefficients(p)}
	}
	return images
}

// Coefficients reduces those of p.
func (f Field) Coefficients(p poly.Poly) []uint64 {
	coefficients := make([]uint64, len(p))
	for i, t := range p {
		coefficients[i] = f.Big(t.Coefficient)
	}
	return coefficients
}

// At evaluates the polynomial.
func (p Image) At(point []uint64) uint64 {
	var sum uint64
	for i, t := range p.source {
		sum = p.field.Add(sum, p.field.Mul(p.coefficients[i], p.field.Monomial(point, t.Exponents)))
	}
	return sum
}

// Value evaluates p once.
func (f Field) Value(p poly.Poly, point []uint64) uint64 { return f.Images(p)[0].At(point) }
