package cli

import (
	"context"

	"github.com/spf13/cobra"

	"eliminant/engine"
)

func resultantCommand(s *session) *cobra.Command {
	request := newEquationRequest(s, engine.DefaultResultantLimit)
	command := &cobra.Command{
		Use:   "resultant FILE",
		Short: "Compute the resultant of a system as a polynomial",
		Long: `Compute the sparse resultant of a system, by interpolation on its polytope's lattice points.
FILE has a line such as "eliminate x, y", and then one more polynomial than variables. Their
coefficients are numbers, names, or polynomials in names. For a list of supports, every
coefficient must be symbolic. Past --limit, the predicted monomials are printed in place of the
resultant, and the exit status is 1.`,
		Example: `  echo 'eliminate x; a*x^2 + b*x + c; 2*a*x + b' | eliminant resultant -
  eliminant resultant system.txt --syntax mathematica`,
		Args: oneFile,
	}
	command.RunE = s.run(func(ctx context.Context, args []string) error {
		system, err := s.loadSystem(ctx, args[0])
		if err != nil {
			return err
		}
		equation, err := system.Resultant(ctx, request.options())
		if err != nil {
			return err
		}
		return request.printEquation(equation)
	})
	command.Flags().StringVar(&s.problem.symbolic, "symbolic", "", "with `all`, make every point of a list of supports symbolic")
	request.addFlags(command)
	return command
}

// loadSystem reads a system, or makes one of supports whose points are all symbolic.
func (s *session) loadSystem(ctx context.Context, name string) (*engine.System, error) {
	in, err := s.load(ctx, name)
	switch {
	case err != nil:
		return nil, err
	case in.formulas != nil && in.formulas.System == nil:
		return nil, refuse("%s holds a parametrization, not a system; the implicitize command finds its equation", s.source)
	case in.formulas != nil && s.problem.symbolic != "":
		return nil, refuse("--symbolic is for supports; in a system, a coefficient is symbolic if it holds a name")
	case in.formulas != nil:
		return in.formulas.System, nil
	}
	problem, err := s.problemOf(ctx, in)
	if err != nil {
		return nil, err
	}
	return engine.GenericSystem(problem)
}
