// Bench times the engine beside Gfan, where that is installed, and shows the cost per vertex as the output grows.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"time"

	"eliminant/app/internal/experiment"
	"eliminant/engine"
)

func main() {
	patience := flag.Duration("gfan-timeout", time.Minute, "give up on one run of Gfan after this long")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	fmt.Printf("%s/%s, %d cores, %s\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	err := compareWithGfan(ctx, *patience)
	if err == nil {
		err = showGrowth(ctx)
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// measure returns a result and the median time of up to five runs, fewer if they are long.
func measure(ctx context.Context, problem engine.Problem, threads int) (*engine.Result, time.Duration, error) {
	var result *engine.Result
	var times []time.Duration
	for began := time.Now(); len(times) < 5 && time.Since(began) < 3*time.Second; {
		runtime.GC()
		start := time.Now()
		var err error
		if result, err = engine.Compute(ctx, problem, engine.Options{Threads: threads}); err != nil {
			return nil, 0, err
		}
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	return result, times[len(times)/2], nil
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func randomFamily(purpose experiment.Purpose, variables, points, symbolic, degree int) experiment.Family {
	return experiment.Family{
		Shape: experiment.Sparse, Purpose: purpose,
		Variables: variables, Points: points, Symbolic: symbolic, Degree: degree, Seed: 1,
	}
}

// showGrowth adds points to a random family until its polytope has ten times the vertices, and again.
func showGrowth(ctx context.Context) error {
	fmt.Printf("\nCost per vertex as the output grows (random sparse implicitization, every core)\n")
	fmt.Printf("%9s %6s %8s %8s %12s %10s %10s\n", "dimension", "points", "vertices", "facets", "oracle calls", "ms", "µs/vertex")
	for _, series := range []struct {
		variables, degree int
		points            []int
	}{
		{3, 60, []int{14, 30, 110}},
		{4, 20, []int{14, 17, 21}},
	} {
		for _, points := range series.points {
			problem, err := randomFamily(experiment.Implicitization, series.variables, points, 0, series.degree).Problem()
			if err != nil {
				return err
			}
			result, elapsed, err := measure(ctx, problem, 0)
			if err != nil {
				return err
			}
			p := result.Polytope
			fmt.Printf("%9d %6d %8d %8d %12d %10.1f %10.1f\n", p.Dimension(), points, len(p.Vertices()), len(p.Facets()),
				result.Stats.OracleCalls, milliseconds(elapsed), 1000*milliseconds(elapsed)/float64(len(p.Vertices())))
		}
	}
	return nil
}
