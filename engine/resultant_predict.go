package engine

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"eliminant/engine/internal/exact"
	"eliminant/engine/internal/poly"
)

// isPredictedInNames chooses the space of the prediction: the names if they are fewer than the coefficients that hold them.
func (s *System) isPredictedInNames() bool { return len(s.parsed.Names) < len(s.symbolic()) }

// predict stops early, with no monomials, once the vertices alone are past the limit.
func (s *System) predict(job *equationJob) (*Prediction, error) {
	prediction := &Prediction{Problem: s.Problem()}
	ctx, stop := context.WithCancelCause(job)
	defer stop(nil)
	options := job.polytopeOptions()
	options.Progress = func(p Progress) {
		if job.Report("prediction", p.Done, p.Total); len(p.Vertices) > max(job.options.Limit, DefaultResultantLimit) {
			stop(ErrTooLarge)
		}
	}
	var err error
	if s.isPredictedInNames() {
		prediction.Variables = slices.Clone(s.parsed.Names)
		prediction.Result, err = FromOracle(ctx, len(s.parsed.Names), s.namesOracle(prediction.Problem), options)
	} else {
		for _, coordinate := range prediction.Problem.Coordinates() {
			prediction.Variables = append(prediction.Variables, coordinate.Name)
		}
		prediction.Result, err = Compute(ctx, prediction.Problem, options)
	}
	switch {
	case err == nil && s.isPredictedInNames():
		prediction.Monomials, err = monomialsIn(job, prediction.Result.Polytope, MaxPredicted)
	case err == nil:
		prediction.Monomials, err = resultantMonomials(job, prediction.Problem, prediction.Result.Polytope, MaxPredicted)
	case errors.Is(err, ErrTooLarge) && prediction.Result != nil:
		err = nil
	}
	if err != nil {
		return nil, err
	}
	slices.SortFunc(prediction.Monomials, poly.CompareGraded)
	job.announce(prediction)
	return prediction, nil
}

// namesOracle finds vertices of the resultant's Newton polytope in the names, were the numbers in the coefficients generic.
// Each coefficient is lifted to the height of its highest monomial, which then takes its place in the vertex.
func (s *System) namesOracle(problem Problem) Oracle {
	coefficients := s.symbolic()
	return func(ctx context.Context, direction Vector) (Vector, error) {
		weights := breakTies(exact.FromBigs(direction))
		heights, tops := make(exact.Vector, len(coefficients)), make([]exact.Vector, len(coefficients))
		for k, c := range coefficients {
			tops[k] = slices.MaxFunc(exactVectors(c.Support()), func(a, b exact.Vector) int { return exact.Dot(a, weights).Cmp(exact.Dot(b, weights)) })
			heights[k] = exact.Dot(tops[k], weights)
		}
		subdivision, err := Subdivide(ctx, problem, publicVector(heights))
		if err != nil {
			return nil, err
		}
		vertex := make(exact.Vector, len(direction))
		for k, times := range exact.FromBigs(subdivision.Vertex) {
			vertex.Combine(exact.Of(1), vertex, times.Neg(), tops[k])
		}
		return publicVector(vertex), nil
	}
}

// breakTies perturbs a direction so that no two monomials with exponents below 2^41, all that can be listed, are level.
func breakTies(direction exact.Vector) exact.Vector {
	const digit = 42
	perturbed := make(exact.Vector, len(direction))
	for i, x := range direction {
		scaled := new(big.Int).Lsh(x.Big(), uint(digit*len(direction)))
		perturbed[i] = exact.FromBig(scaled.Add(scaled, new(big.Int).Lsh(big.NewInt(1), uint(digit*i))))
	}
	return perturbed
}

func exactVectors(monomials [][]int) []exact.Vector {
	vectors := exact.Matrix(len(monomials), len(monomials[0]))
	for k, monomial := range monomials {
		for i, e := range monomial {
			vectors[k][i] = exact.Of(int64(e))
		}
	}
	return vectors
}
