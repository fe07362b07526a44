package document

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"eliminant/app/internal/strictjson"
	"eliminant/engine"
)

// The saved format is spelled out here and in format_view.go, apart from the types in memory, so that no change
// to those can alter it. Readers refuse unknown fields, so any new field needs a new FormatVersion, and files
// of every earlier version must go on opening.
const (
	// FormatVersion is the newest version that this release reads, and the one it writes.
	FormatVersion = 1
	// Extension ends the names of saved documents.
	Extension  = ".eliminant"
	formatName = "eliminant"
)

type savedDocument struct {
	Format    string                `json:"format"`
	Version   int                   `json:"version"`
	Problem   savedProblem          `json:"problem"`
	Formulas  savedFormulas         `json:"formulas,omitzero"`
	Lifting   *savedLifting         `json:"lifting,omitempty"`
	Selection savedSelection        `json:"selection,omitzero"`
	Ranges    map[string]savedRange `json:"ranges,omitempty"`
	Claim     string                `json:"claim,omitempty"`
	Run       savedRun              `json:"run,omitzero"`
	View      savedView             `json:"view,omitzero"`
	Figure    savedFigure           `json:"figure,omitzero"`
}

// Encode writes content in the current format.
func Encode(content Content) ([]byte, error) {
	saved := savedDocument{
		Format: formatName, Version: FormatVersion,
		Problem:   saveProblem(content.Problem),
		Formulas:  savedFormulas{content.Formulas.Text, content.Formulas.Patch, content.Formulas.Detached},
		Selection: saveSelection(content.Selection),
		Ranges:    map[string]savedRange{},
		Claim:     content.Claim,
		Run:       saveRun(content.Options, content.TermLimit),
		View:      saveView(content.View),
		Figure:    saveFigure(content.View.Figure),
	}
	if content.Lifting != nil {
		saved.Lifting = &savedLifting{Heights: content.Lifting}
	}
	for name, r := range content.Ranges {
		saved.Ranges[name] = savedRange{r.Min, r.Max}
	}
	return strictjson.Encode(saved)
}

// Decode reads a document of any version up to FormatVersion. Its errors are *engine.InputError.
func Decode(data []byte) (Content, error) {
	if err := checkHeader(data); err != nil {
		return Content{}, err
	}
	var saved savedDocument
	if err := strictjson.Decode(data, &saved); err != nil {
		return Content{}, err
	}
	content := Content{
		Problem:   saved.Problem.problem(),
		Formulas:  Formulas{saved.Formulas.Text, saved.Formulas.Patch, saved.Formulas.Detached},
		Selection: saved.Selection.anchor(),
		Claim:     saved.Claim,
		Options:   saved.Run.options(),
		TermLimit: saved.Run.TermLimit,
		View:      saved.View.view(),
	}
	content.View.Figure = saved.Figure.figure()
	if saved.Lifting != nil && len(saved.Lifting.Heights) > 0 {
		content.Lifting = saved.Lifting.Heights
	}
	if len(saved.Ranges) > 0 {
		content.Ranges = map[string]Range{}
	}
	for name, r := range saved.Ranges {
		content.Ranges[name] = Range{Min: r.Min, Max: r.Max}
	}
	return content, nil
}

// checkHeader comes before the strict reading, so that a newer document is refused for its version and not
// for whichever new field comes first.
func checkHeader(data []byte) error {
	if err := strictjson.Valid(data); err != nil {
		return err
	}
	var header map[string]json.RawMessage
	_ = json.Unmarshal(data, &header) // what is no object has no header
	var name string
	_ = json.Unmarshal(header["format"], &name)
	version, err := strconv.ParseFloat(string(header["version"]), 64)
	var reason string
	switch {
	case version > FormatVersion && (name == formatName || name == ""):
		reason = fmt.Sprintf("the document has format version %.20s, from a newer Eliminant; this one reads up to version %d, so please upgrade to open it",
			header["version"], FormatVersion)
	case name != formatName:
		reason = `this is JSON, but not an Eliminant document: it lacks "format": "eliminant"`
	case err != nil || version < 1:
		reason = `the document needs a "version", a whole number from 1`
	default:
		return nil
	}
	return &engine.InputError{Reason: reason}
}

func (s *savedDocument) Check() error {
	if s.Lifting == nil {
		return nil
	}
	if err := checkLifting(s.Lifting.Heights, s.Problem.points()); err != nil {
		return s.Lifting.Errorf("%v", err)
	}
	return nil
}

type savedFormulas struct {
	Text     string `json:"text"`
	Patch    int    `json:"patch,omitempty"`
	Detached bool   `json:"detached,omitempty"`
}

func (s *savedFormulas) Check() error {
	if s.Patch < 0 {
		return errors.New("patches are counted from 1")
	}
	return nil
}

type savedLifting struct {
	strictjson.Place `json:"-"`
	Heights          []*big.Int `json:"heights"`
}

type savedRange struct {
	Min float64 `json:"min"`
	Max float64 `json:"max"`
}

func (s *savedRange) Check() error {
	if !validRange(Range{Min: s.Min, Max: s.Max}) {
		return errors.New("a range needs its min below its max, a finite way apart")
	}
	return nil
}

type savedSelection struct {
	Vertex      []*big.Int   `json:"vertex,omitzero"`
	Edge        [][]*big.Int `json:"edge,omitzero"`
	FacetNormal []*big.Int   `json:"facetNormal,omitzero"`
}

func saveSelection(a Anchor) savedSelection {
	entries := func(i int) []*big.Int { return append([]*big.Int{}, a.Vectors[i]...) }
	switch a.Face {
	case Vertex:
		return savedSelection{Vertex: entries(0)}
	case Edge:
		return savedSelection{Edge: [][]*big.Int{entries(0), entries(1)}}
	case Facet:
		return savedSelection{FacetNormal: entries(0)}
	}
	return savedSelection{}
}

func (s *savedSelection) Check() error {
	given := slices.DeleteFunc([]bool{s.Vertex != nil, s.Edge != nil, s.FacetNormal != nil}, func(b bool) bool { return !b })
	if len(given) > 1 {
		return errors.New("a selection is only one of a vertex, an edge and a facet")
	}
	if s.Edge != nil && len(s.Edge) != 2 {
		return errors.New("an edge has two ends")
	}
	return nil
}

func (s savedSelection) anchor() Anchor {
	switch {
	case s.Vertex != nil:
		return Anchor{Vertex, []engine.Vector{s.Vertex}}
	case s.Edge != nil:
		return Anchor{Edge, []engine.Vector{s.Edge[0], s.Edge[1]}}
	case s.FacetNormal != nil:
		return Anchor{Facet, []engine.Vector{s.FacetNormal}}
	}
	return Anchor{}
}

type savedRun struct {
	Method      string      `json:"method,omitempty"`
	Approximate *savedRatio `json:"approximate,omitempty"`
	Random      int         `json:"random,omitempty"`
	Seed        uint64      `json:"seed,omitempty"`
	MemoryLimit int64       `json:"memoryLimit,omitempty"`
	TermLimit   int         `json:"termLimit,omitempty"`
}

type savedRatio struct {
	Numerator   *big.Int `json:"numerator"`
	Denominator *big.Int `json:"denominator"`
}

func (s *savedRatio) Check() error {
	if s.Numerator.Sign() <= 0 || s.Numerator.Cmp(s.Denominator) > 0 {
		return errors.New("the ratio must be above 0 and at most 1")
	}
	return nil
}

func saveRun(o Options, termLimit int) savedRun {
	saved := savedRun{Method: string(o.Method), Random: o.Random, Seed: o.Seed, MemoryLimit: o.MemoryLimit, TermLimit: termLimit}
	if o.Approximate != nil {
		saved.Approximate = &savedRatio{o.Approximate.Num(), o.Approximate.Denom()}
	}
	return saved
}

func (s *savedRun) Check() error {
	if min(int64(s.Random), s.MemoryLimit, int64(s.TermLimit)) < 0 {
		return errors.New("random, memoryLimit and termLimit cannot be negative")
	}
	return oneOf("method", cmp.Or(s.Method, "auto"), "auto", "hull", "walk")
}

func (s savedRun) options() Options {
	options := Options{Method: engine.Method(s.Method), Random: s.Random, Seed: s.Seed, MemoryLimit: s.MemoryLimit}
	if s.Approximate != nil {
		options.Approximate = new(big.Rat).SetFrac(s.Approximate.Numerator, s.Approximate.Denominator)
	}
	return options
}

func oneOf(field, value string, allowed ...string) error {
	if !slices.Contains(allowed, value) {
		return fmt.Errorf("the %s %.40q is none of %q", field, value, allowed)
	}
	return nil
}
