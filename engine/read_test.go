package engine_test

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"eliminant/engine"
)

func formSamples() map[string]engine.Form {
	return map[string]engine.Form{
		"1\n2 2\n[[0],[1],[0],[2]]":                        engine.FormSupports,
		"1\n2 2\n0\n1\n0\n2":                               engine.FormSupports,
		"The supports of x = t^2\n1\n2 2 |\n[0, 2, 0, 1]":  engine.FormSupports,
		"# x = t^2\nA_0 = {0, 2}\nA_1 = {0, 1}":            engine.FormSupports,
		"Eliminate x from these\n{{0,1},{0,2}}":            engine.FormSupports,
		`$A_0=\{0,1\},\; A_1=\left\{0,2\right\}$`:          engine.FormSupports,
		"A parabola\nx = t\ny = t^2":                       engine.FormFormulas,
		"{t, t^2}":                                         engine.FormFormulas,
		"x = (1)/(t)\ny = 2":                               engine.FormFormulas,
		"eliminate x\na + b*x\nc + d*x^2":                  engine.FormFormulas,
		"1\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 1":               engine.FormFormulas,
		"\ufeff {\r\n  \"format\": \"anything else\"\r\n}": engine.FormDocument,
	}
}

func TestReadRecognizesTheForm(t *testing.T) {
	for text, want := range formSamples() {
		input, err := engine.Read([]byte(text), "")
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		hasSupports, hasFormulas := len(input.Problem.Supports) > 0, input.Formulas != nil
		if input.Form != want || hasSupports != (want == engine.FormSupports) || hasFormulas != (want == engine.FormFormulas) {
			t.Errorf("%q: got %+v, want %s", text, input, want)
		}
	}
}

func TestReadKeepsFaultyFormulasForTheEditor(t *testing.T) {
	input, err := engine.Read([]byte("x = t\r\ny = (t\r\n"), "")
	if fault, ok := errors.AsType[*engine.InputError](err); !ok || fault.Line != 2 {
		t.Fatalf("got %v", err)
	}
	if input.Form != engine.FormFormulas || input.Text != "x = t\ny = (t\n" {
		t.Errorf("got %+v", input)
	}
}

func TestReadWarnsOfAGuessedEncoding(t *testing.T) {
	input, err := engine.Read([]byte("# Fl\xe4che\n{{0,1},{0,\x962}}"), "")
	if err != nil || len(input.Warnings) != 1 || input.Problem.Supports[1][1].Exponents[0] != -2 {
		t.Errorf("got %+v, %v", input, err)
	}
}

func TestReadRefusesNothingAndTooMuch(t *testing.T) {
	for want, data := range map[string][]byte{
		"the file is empty":       []byte("\ufeff \r\n"),
		"past the limit of 16 MB": bytes.Repeat([]byte{' '}, engine.MaxInputBytes+1),
	} {
		if _, err := engine.Read(data, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for text := range formSamples() {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, err := engine.Read(data, engine.Resultant)
		if _, ok := errors.AsType[*engine.InputError](err); err != nil && !ok {
			t.Errorf("%v is not an InputError", err)
		}
	})
}

func BenchmarkRead5000Points(b *testing.B) {
	text := []byte("2\n1000 2000 2000\n[")
	for i := range 5000 {
		text = fmt.Appendf(text, "[%d, %d], ", i/70, i%70)
	}
	text = append(text, ']')
	for b.Loop() {
		if _, err := engine.Read(text, engine.Resultant); err != nil {
			b.Fatal(err)
		}
	}
}

func ExampleRead() {
	input, err := engine.Read([]byte("A0 = {0, 1, 2}\nA1 = {0, 2}"), engine.Resultant)
	if err != nil {
		panic(err)
	}
	fmt.Println(input.Form, input.Problem.Variables, len(input.Problem.Supports))

	_, err = engine.Read([]byte("A0 = {0, 1, 2}\nA1 = {0, 2.5}"), engine.Resultant)
	fmt.Println(err)
	// Output:
	// supports 1 2
	// 2:10: 2.5 is not an integer, as exponents must be
}
