package engine_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"eliminant/engine"
)

const (
	segmentText   = "2\n2 2 2\n[[0,0],[1,1],[0,0],[1,2],[0,0],[2,0]]"
	polygonText   = "{{2,1,0},{2,0}}"
	flatSolidText = "{{(0,0),(1,2),(4,1)},{(0,1),(1,0)},{(0,0),(0,1),(2,0)}}"
	solidText     = "2\n4 3 3\n[[0,0],[1,3],[4,1],[2,2],[0,0],[0,1],[3,0],[0,0],[1,2],[2,0]]"
	fourDimText   = "{{(0,0),(1,0),(0,1)},{(0,0),(5,4),(9,1)},{(5,0),(0,1),(1,2)}}"
)

// exported computes the polytope of a text, and writes it.
func exported(t *testing.T, text string, format engine.Format) (*engine.Polytope, string, error) {
	t.Helper()
	input, err := engine.Read([]byte(text), engine.Resultant)
	if err != nil {
		t.Fatal(err)
	}
	result, err := engine.Compute(t.Context(), input.Problem, engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	err = engine.WritePolytope(t.Context(), &out, input.Problem, result, format)
	return result.Polytope, out.String(), err
}

func TestExchangeFormatsOfASegment(t *testing.T) {
	const names = "Coordinates: c_{0,0}, c_{1,0}, c_{2,0}\n"
	for format, want := range map[engine.Format]string{
		engine.FormatCDD:  "polytope\n* " + names + "V-representation\nbegin\n2 4 integer\n1 0 2 1\n1 4 0 0\nend\n",
		engine.FormatSage: "# " + names + "P = Polyhedron(base_ring=ZZ, vertices=[\n    [0, 2, 1],\n    [4, 0, 0],\n])\n",
		engine.FormatOFF:  "OFF\n2 0 1\n0 2 1\n4 0 0\n# " + names,
		engine.FormatCSV:  `"c_{0,0}","c_{1,0}","c_{2,0}"` + "\n0,2,1\n4,0,0\n",
		engine.FormatPolymake: "_application polytope\n_version 2.3\n_type RationalPolytope\n\n# " + names +
			"\nVERTICES\n1 0 2 1\n1 4 0 0\n\nFACETS\n0 1 0 0\n4 -1 0 0\n\nAFFINE_HULL\n4 -1 -2 0\n4 -1 0 -4\n",
	} {
		_, got, err := exported(t, segmentText, format)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", format, err, diff)
		}
	}
}

// runPeer skips the test if the program is not installed.
func runPeer(t *testing.T, command []string, input string) string {
	t.Helper()
	peer := exec.CommandContext(t.Context(), command[0], command[1:]...)
	peer.Stdin = strings.NewReader(input)
	out, err := peer.Output()
	if errors.Is(err, exec.ErrNotFound) {
		t.Skipf("%s is not installed", command[0])
	} else if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

// convertWith runs lrs or cdd, and returns the rows of the other representation that are not equations.
func convertWith(t *testing.T, command []string, input string) (rows [][]*big.Rat) {
	t.Helper()
	text := runPeer(t, command, input)
	begin := strings.LastIndex(text, "\nbegin\n")
	if begin < 0 {
		t.Fatalf("no answer in:\n%s", text)
	}
	_, linearity, _ := strings.Cut(text[max(strings.LastIndex(text[:begin], "-representation"), 0):begin], "linearity")
	equations := strings.Fields(linearity)
	body, _, _ := strings.Cut(text[begin:], "\nend")
	for i, line := range strings.Split(body, "\n")[3:] {
		if len(equations) > 0 && slices.Contains(equations[1:], fmt.Sprint(i+1)) {
			continue
		}
		var row []*big.Rat
		for _, word := range strings.Fields(line) {
			x, ok := new(big.Rat).SetString(word)
			if !ok {
				t.Fatalf("%q in:\n%s", word, text)
			}
			row = append(row, x)
		}
		rows = append(rows, row)
	}
	return rows
}

// tightOn lists the vertices at which b + a·x is zero: a facet, whatever its scale and modulo the equations.
func tightOn(row []*big.Rat, vertices []engine.Vector) (on []int) {
	for i, v := range vertices {
		slack := new(big.Rat).Set(row[0])
		for k, x := range v {
			term := new(big.Rat).SetInt(x)
			slack.Add(slack, term.Mul(term, row[k+1]))
		}
		if slack.Sign() == 0 {
			on = append(on, i)
		}
	}
	return on
}

func TestLrsAndCddConvertBetweenOurVerticesAndFacets(t *testing.T) {
	for _, command := range [][]string{{"lrs"}, {"cddexec_gmp", "--rep"}} {
		t.Run(command[0], func(t *testing.T) {
			for _, text := range []string{polygonText, flatSolidText, solidText, fourDimText} {
				checkFacetsWith(t, command, text)
				checkVerticesWith(t, command, text)
			}
		})
	}
}

func checkFacetsWith(t *testing.T, command []string, text string) {
	p, vertices, err := exported(t, text, engine.FormatCDD)
	var ours, theirs [][]int
	for i := range p.Facets() {
		ours = append(ours, p.FacetVertices(i))
	}
	for _, row := range convertWith(t, command, vertices) {
		theirs = append(theirs, tightOn(row, p.Vertices()))
	}
	slices.SortFunc(ours, slices.Compare)
	slices.SortFunc(theirs, slices.Compare)
	if diff := cmp.Diff(theirs, ours); err != nil || diff != "" {
		t.Errorf("facets of %s: %v\n%s", text, err, diff)
	}
}

func checkVerticesWith(t *testing.T, command []string, text string) {
	p, facets, err := exported(t, text, engine.FormatCDDFacets)
	rows := convertWith(t, command, facets)
	if err != nil || len(rows) != len(p.Vertices()) {
		t.Fatalf("%d vertices of %s, want %d: %v", len(rows), text, len(p.Vertices()), err)
	}
	for _, row := range rows {
		var v engine.Vector
		for _, x := range row[1:] {
			v = append(v, x.Num())
		}
		if _, ok := p.Find(v); !ok {
			t.Errorf("%v is no vertex of %s", row, text)
		}
	}
}

// A closed mesh whose faces all turn outward uses each edge once in each direction, and has a positive volume.
func TestOFFIsAClosedMeshFacingOutward(t *testing.T) {
	for _, text := range []string{flatSolidText, solidText} {
		p, mesh, err := exported(t, text, engine.FormatOFF)
		r := strings.NewReader(strings.TrimPrefix(mesh, "OFF"))
		next := func() (n int) {
			if _, err := fmt.Fscan(r, &n); err != nil {
				t.Fatalf("%v in:\n%s", err, mesh)
			}
			return n
		}
		vertices, faces, edgeCount := make([][3]int, next()), next(), next()
		if err != nil || len(vertices) != len(p.Vertices()) || faces != len(p.Facets()) {
			t.Fatalf("%v in:\n%s", err, mesh)
		}
		for i := range vertices {
			vertices[i] = [3]int{next(), next(), next()}
		}
		edges, volume := map[[2]int]int{}, 0
		for range faces {
			face := make([]int, next())
			for i := range face {
				face[i] = next()
			}
			for i, from := range face {
				to := face[(i+1)%len(face)]
				edges[[2]int{from, to}]++
				a, b, c := vertices[face[0]], vertices[from], vertices[to]
				volume += a[0]*(b[1]*c[2]-b[2]*c[1]) + a[1]*(b[2]*c[0]-b[0]*c[2]) + a[2]*(b[0]*c[1]-b[1]*c[0])
			}
		}
		want, err := p.Edges(t.Context())
		if err != nil || edgeCount != len(want) || len(edges) != 2*len(want) || volume <= 0 {
			t.Fatalf("%d half edges, volume %d, %v in:\n%s", len(edges), volume, err, mesh)
		}
		for _, e := range want {
			if edges[e] != 1 || edges[[2]int{e[1], e[0]}] != 1 {
				t.Errorf("edge %v is not used once each way in:\n%s", e, mesh)
			}
		}
	}
}

func TestOFFKeepsThreeCoordinatesOfAFlatPolytope(t *testing.T) {
	for text, want := range map[string]string{
		polygonText: "OFF\n3 1 3\n0 0 2\n0 2 0\n2 0 0\n",
		"{{(0,0)},{(0,0),(1,0),(0,1)},{(0,0),(1,2)}}": "OFF\n1 0 0\n1 0 0\n",
	} {
		if _, mesh, err := exported(t, text, engine.FormatOFF); err != nil || !strings.HasPrefix(mesh, want) {
			t.Errorf("%s: %v in:\n%s", text, err, mesh)
		}
	}
}

// The fan that Gfan finds is our polytope's normal fan, so its f-vector is ours in reverse.
func TestGfanReadsOurSupports(t *testing.T) {
	for text, want := range map[string]string{polygonText: "1 3 3", flatSolidText: "1 7 11 6", segmentText: "1 2"} {
		input, err := engine.Read([]byte(text), engine.Resultant)
		if err != nil {
			t.Fatal(err)
		}
		var supports bytes.Buffer
		if err := engine.WriteSupports(&supports, input.Problem, engine.FormatGfan); err != nil {
			t.Fatal(err)
		}
		out := runPeer(t, []string{"gfan", "_resultantfan", "--vectorinput", "--special", "--projection"}, supports.String())
		if !strings.Contains(out, "F_VECTOR\n"+want+"\n") {
			t.Errorf("%s should have the f-vector %s:\n%s", text, want, out)
		}
	}
}

func TestOFFRefusesFourDimensions(t *testing.T) {
	_, mesh, err := exported(t, fourDimText, engine.FormatOFF)
	if _, ok := errors.AsType[*engine.ProblemError](err); !ok || mesh != "" {
		t.Errorf("got %v and %q", err, mesh)
	}
}

func TestWrittenSupportsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 3).Draw(t, "variables")
		problem := engine.Problem{Kind: engine.Resultant, Variables: n}
		point := rapid.Custom(func(t *rapid.T) engine.Point {
			exponents := rapid.SliceOfN(rapid.Int64Range(-engine.MaxExponent, engine.MaxExponent), n, n)
			return engine.Point{Exponents: exponents.Draw(t, "exponents"), Symbolic: rapid.Bool().Draw(t, "symbolic")}
		})
		for range n + 1 {
			problem.Supports = append(problem.Supports, rapid.SliceOfN(point, 0, 3).Draw(t, "support"))
		}
		problem.Supports[n] = append(problem.Supports[n], engine.Point{Exponents: make([]int64, n), Symbolic: true})
		for _, format := range []engine.Format{engine.FormatRespol, engine.FormatGfan} {
			var out bytes.Buffer
			if err := engine.WriteSupports(&out, problem, format); err != nil {
				t.Fatal(err)
			}
			input, err := engine.Read(out.Bytes(), engine.Resultant)
			if err != nil {
				t.Fatalf("%v in:\n%s", err, &out)
			}
			if diff := cmp.Diff(problem, input.Problem); diff != "" {
				t.Fatalf("%s\n%s", &out, diff)
			}
		}
	})
}
