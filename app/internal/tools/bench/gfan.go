package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"eliminant/app/internal/experiment"
	"eliminant/assets"
	"eliminant/engine"
)

type input struct {
	name    string
	problem engine.Problem
}

// inputs are from the gallery, and random families with few and with all points symbolic.
func inputs() ([]input, error) {
	var list []input
	for _, name := range []string{"two-triangles", "three-trinomials", "three-variables"} {
		example, _ := assets.Find(name)
		read, err := engine.Read([]byte(example.Text), engine.Resultant)
		if err != nil {
			return nil, fmt.Errorf("example %s: %w", name, err)
		}
		list = append(list, input{name, read.Problem})
	}
	for _, family := range []experiment.Family{
		randomFamily(experiment.Implicitization, 2, 15, 0, 20),
		randomFamily(experiment.Projection, 2, 12, 5, 10),
		randomFamily(experiment.Projection, 2, 11, 11, 10),
		randomFamily(experiment.Projection, 3, 13, 13, 6),
	} {
		problem, err := family.Problem()
		if err != nil {
			return nil, err
		}
		name := fmt.Sprintf("n=%d, %d points, %d symbolic", family.Variables, family.Points, len(problem.Coordinates()))
		list = append(list, input{name, problem})
	}
	return list, nil
}

func compareWithGfan(ctx context.Context, patience time.Duration) error {
	list, err := inputs()
	if err != nil {
		return err
	}
	fmt.Printf("\nBeside Gfan (one thread each; Gfan's time is that of its process, ours that of Compute and FVector)\n")
	fmt.Printf("%-28s %9s %8s %10s %10s %7s  %s\n", "input", "dimension", "vertices", "ms", "Gfan ms", "ratio", "f-vectors")
	for _, in := range list {
		if err := compare(ctx, in, patience); err != nil {
			return fmt.Errorf("%s: %w", in.name, err)
		}
	}
	return nil
}

func compare(ctx context.Context, in input, patience time.Duration) error {
	result, elapsed, err := measure(ctx, in.problem, 1)
	if err != nil {
		return err
	}
	began := time.Now()
	ours, err := result.Polytope.FVector(ctx)
	if err != nil {
		return err
	}
	elapsed += time.Since(began)
	fmt.Printf("%-28s %9d %8d %10.2f ", in.name, result.Polytope.Dimension(), len(result.Polytope.Vertices()), milliseconds(elapsed))

	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	began = time.Now()
	theirs, err := gfanFVector(ctx, in.problem)
	peer := time.Since(began)
	switch {
	case errors.Is(err, exec.ErrNotFound):
		fmt.Println("gfan is not installed")
	case err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded):
		fmt.Printf("%10s %7s  not compared\n", fmt.Sprintf(">%.0f", milliseconds(patience)), fmt.Sprintf(">%d", patience/elapsed))
	case err != nil:
		return err
	case !slices.Equal(ours, theirs):
		return fmt.Errorf("our f-vector is %v, and Gfan's is %v", ours, theirs)
	default:
		fmt.Printf("%10.0f %7d  agree\n", milliseconds(peer), peer/elapsed)
	}
	return nil
}

// gfanFVector runs Gfan on the normal fan, whose f-vector is the polytope's backwards, after a 1 for the lineality space.
func gfanFVector(ctx context.Context, problem engine.Problem) ([]int64, error) {
	var supports bytes.Buffer
	if err := engine.WriteSupports(&supports, problem, engine.FormatGfan); err != nil {
		return nil, err
	}
	gfan := exec.CommandContext(ctx, "gfan", "_resultantfan", "--vectorinput", "--special", "--projection", "--nocones")
	gfan.Stdin = &supports
	out, err := gfan.Output()
	if err != nil {
		return nil, fmt.Errorf("gfan: %w", err)
	}
	_, section, _ := strings.Cut(string(out), "\nF_VECTOR\n1 ")
	line, _, _ := strings.Cut(section, "\n")
	var counts []int64
	for _, word := range slices.Backward(strings.Fields(line)) {
		count, err := strconv.ParseInt(word, 10, 64)
		if err != nil {
			return nil, fmt.Errorf("gfan's F_VECTOR: %w", err)
		}
		counts = append(counts, count)
	}
	return counts, nil
}
