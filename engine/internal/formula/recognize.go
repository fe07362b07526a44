// Package formula reads parametrizations, systems, Bézier patches and equations as people write them.
package formula

import "regexp"

// Recognizes reports whether text is meant as formulas or patches, well formed or not, and not as supports.
func Recognizes(text string) bool {
	return regexp.MustCompile(`(?m)^\s*eliminate\b|^\s*[xyz]\s*=|\^`).MatchString(text)
}
