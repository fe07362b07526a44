package engine

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"slices"
	"sync"
	"time"

	"eliminant/engine/internal/rebuild"
)

const (
	memoryInterval    = 5 * time.Millisecond
	checksPerProgress = 10
)

// watch reports a run's progress and guards its memory from the side, so that the algorithms need only look at
// the context that it returns. No report follows the call of stop.
func watch(ctx context.Context, tracker *rebuild.Tracker, options Options) (watched context.Context, stop func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	var watcher sync.WaitGroup
	watcher.Go(func() {
		ticker := time.NewTicker(memoryInterval)
		defer ticker.Stop()
		var vertices []Vector
		for tick := 1; ; tick++ {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
			}
			if limit := options.memoryLimit(); nearsLimit(limit) {
				cancel(fmt.Errorf("%w: the run was about to pass %.4g MB", ErrMemoryLimit, float64(limit)/(1<<20)))
			}
			if options.Progress != nil && tick%checksPerProgress == 0 {
				report := tracker.Report()
				vertices = append(vertices, publicVectors(report.Vertices[len(vertices):])...)
				options.Progress(Progress{
					Phase: report.Phases[len(report.Phases)-1].Phase, Done: report.Done, Total: report.Total,
					Facets: report.Facets, OracleCalls: report.Calls, Elapsed: report.Elapsed, Vertices: slices.Clip(vertices),
				})
			}
		}
	})
	return ctx, func() {
		cancel(nil)
		watcher.Wait()
	}
}

// nearsLimit collects the garbage when the heap is at three quarters of the limit, and reports whether
// over half is then in use. The other half is for the collector, and for putting the partial result in order.
func nearsLimit(limit int64) bool {
	if heapBytes("/memory/classes/heap/objects:bytes") < limit/4*3 {
		return false
	}
	for range 2 { // An earlier run's pooled workspaces, and the caches that they point to, outlive one collection.
		if runtime.GC(); heapBytes("/gc/heap/live:bytes") <= limit/2 {
			return false
		}
	}
	return true
}

func heapBytes(metric string) int64 {
	sample := []metrics.Sample{{Name: metric}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
