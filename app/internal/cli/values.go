package cli

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
)

// This file holds flag values that check themselves and say what they expect.

// A countValue is a whole number, at least 1. It stays 0 if its flag is not given.
type countValue int

func (*countValue) Type() string     { return "N" }
func (v *countValue) String() string { return strconv.Itoa(int(*v)) }

func (v *countValue) Set(text string) error {
	n, err := strconv.ParseUint(text, 10, 31)
	if err != nil || n == 0 {
		return errors.New("expected a whole number, at least 1")
	}
	*v = countValue(n)
	return nil
}

// A durationValue is a time with a unit, or a number of seconds.
type durationValue time.Duration

func (*durationValue) Type() string { return "TIME" }

func (v *durationValue) String() string {
	if *v == 0 {
		return "0"
	}
	return time.Duration(*v).String()
}

func (v *durationValue) Set(text string) error {
	d, err := time.ParseDuration(text)
	if err != nil {
		d, err = time.ParseDuration(text + "s")
	}
	if err != nil || d < 0 {
		return errors.New("expected a time such as 500ms, 30s or 5m")
	}
	*v = durationValue(d)
	return nil
}

// A bytesValue is an amount of memory. Its units are powers of 1024.
type bytesValue int64

func (*bytesValue) Type() string { return "SIZE" }

func (v *bytesValue) String() string {
	if *v >= 1<<30 {
		return fmt.Sprintf("%.4gGB", float64(*v)/(1<<30))
	}
	return fmt.Sprintf("%.4gMB", float64(*v)/(1<<20))
}

func (v *bytesValue) Set(text string) error {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	for i, unit := range []string{"K", "M", "G", "T"} {
		digits, found := strings.CutSuffix(text, unit)
		amount, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
		if size := amount * float64(int64(1)<<(10*(i+1))); found && err == nil && size >= 1 && size < 1<<62 {
			*v = bytesValue(size)
			return nil
		}
	}
	return errors.New("expected a size with its unit, such as 500MB or 8GB")
}

// A ratioValue is an exact fraction above 0 and at most 1.
type ratioValue struct{ ratio *big.Rat }

func (*ratioValue) Type() string { return "RATIO" }

func (v *ratioValue) String() string {
	if v.ratio == nil {
		return ""
	}
	return v.ratio.RatString()
}

func (v *ratioValue) Set(text string) error {
	ratio, ok := parseRational(text)
	if !ok || ratio.Sign() <= 0 || ratio.Cmp(big.NewRat(1, 1)) > 0 {
		return errors.New("expected a ratio above 0 and at most 1, such as 0.9 or 9/10")
	}
	v.ratio = ratio
	return nil
}

// parseRational reads an integer, a decimal or a fraction exactly, and always in base ten.
func parseRational(text string) (*big.Rat, bool) {
	numerator, denominator, isFraction := strings.Cut(strings.ReplaceAll(text, "−", "-"), "/")
	if !isFraction {
		denominator = "1"
	}
	var parts [2]big.Rat
	for i, part := range []string{numerator, denominator} {
		_, power, _ := strings.Cut(strings.ToLower(part), "e")
		if len(power) > 3 || strings.Trim(part, "0123456789.+-eE") != "" {
			return nil, false
		}
		if _, ok := parts[i].SetString(part); !ok {
			return nil, false
		}
	}
	if parts[1].Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).Quo(&parts[0], &parts[1]), true
}

// A threadsValue is a number of threads, or 0 for one per core.
type threadsValue uint

func (*threadsValue) Type() string     { return "N" }
func (v *threadsValue) String() string { return fmt.Sprint(*v) }

func (v *threadsValue) Set(text string) error {
	n, err := strconv.ParseUint(text, 10, 0)
	if err != nil {
		return errors.New("expected a whole number, or 0 for one per core")
	}
	*v = threadsValue(n)
	return nil
}

// A choiceValue is one word of a fixed list.
type choiceValue[T ~string] struct {
	chosen *T
	words  []T
}

// oneOf makes a flag value that stores one of words in chosen.
func oneOf[T ~string](chosen *T, words ...T) choiceValue[T] { return choiceValue[T]{chosen, words} }

func (choiceValue[T]) Type() string     { return "NAME" }
func (v choiceValue[T]) String() string { return string(*v.chosen) }

func (v choiceValue[T]) Set(text string) error {
	word := T(strings.ToLower(text))
	if !slices.Contains(v.words, word) {
		return fmt.Errorf("expected %s", v.list())
	}
	*v.chosen = word
	return nil
}

// list gives "a, b or c".
func (v choiceValue[T]) list() string {
	last := len(v.words) - 1
	return fmt.Sprintf("%s or %s", join(v.words[:last], ", "), v.words[last])
}

// join formats each item as fmt.Sprint does.
func join[T any](items []T, separator string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = fmt.Sprint(item)
	}
	return strings.Join(words, separator)
}
