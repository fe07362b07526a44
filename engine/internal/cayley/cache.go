package cayley

import "sync"

// DefaultCacheBytes is a budget that holds every cell of the largest runs in the paper.
const DefaultCacheBytes = 160 << 20

// entryBytes is roughly what a cached value takes beside its numbers.
const entryBytes = 300

// A cache keeps values by their simplex's points until its budget is spent. Later values are rebuilt each time:
// the early ones are those that runs keep coming back to, and the mixed cells' links to one another rule out eviction.
type cache[V Simplex | cell] struct {
	mutex  sync.RWMutex
	values map[string]*V
	room   int // in bytes
}

func newCache[V Simplex | cell](bytes int) *cache[V] {
	return &cache[V]{values: map[string]*V{}, room: bytes}
}

func (c *cache[V]) get(key []byte) *V {
	c.mutex.RLock()
	defer c.mutex.RUnlock()
	return c.values[string(key)]
}

// keep returns the value to use, which another goroutine may have stored first, and whether it is in the cache.
func (c *cache[V]) keep(key []byte, value *V, bytes int) (*V, bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if earlier := c.values[string(key)]; earlier != nil {
		return earlier, true
	}
	if entryBytes+bytes > c.room {
		return value, false
	}
	c.values[string(key)], c.room = value, c.room-entryBytes-bytes
	return value, true
}
