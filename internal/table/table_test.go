package table

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number"
)

func named(name string) Choice { return Choice{ByName: true, Name: name} }
func at(position int) Choice   { return Choice{Position: position} }

// outcome is the numbers and the warnings, or else the error.
func outcome(text string, wanted Choice) string {
	r := Reader{Text: text, Numbers: new(number.Context)}
	numbers, err := r.Column(wanted)
	if problem, ok := errors.AsType[*Error](err); ok {
		return fmt.Sprintf("error %d: %s", problem.Line, problem.Message)
	}
	return strings.Join(append([]string{fmt.Sprint(numbers)}, r.Warnings...), "; ")
}

func TestColumns(t *testing.T) {
	for _, c := range []struct {
		text   string
		wanted Choice
		want   string
	}{
		// Separators
		{"1,2,3\n4,5,6", at(0), "[1 4]"},
		{"1,2\n3,4", at(1), "[2 4]"},
		{"x,y\n1,2\n3,4", at(0), "[1 3]"},
		{"1, 2\n3, 4", at(0), "[1 3]"},
		{"1.5,2.5\n3.5,4.5", at(0), "[1.5 3.5]"},
		{"1,5;2,5\n3,5;4,5", at(0), "[1.5 3.5]"},
		{"1,5 2,5\n3,5 4,5", at(1), "[2.5 4.5]"},
		{"1 100\n2 200", at(0), "[1 2]"},
		{"id,tags,n\n1,a;b,3\n2,c;d,4", at(2), "[3 4]"},
		{"item,n\nRoute 12,3\nRoute 66,4", at(1), "[3 4]"},
		{"sep=|\nx|y\n1,5|2", named("x"), "[1.5]"},
		{"| a | b |\n|---|---|\n| x | 2 |", named("b"), "[2]"},
		{"```csv\nv\n1\n```\n", named("v"), "[1]"},
		{"  12 two words\n   3 one", at(0), "[12 3]"},
		{"a 1\nRoute 66 2\nb 3", at(1), "error 2: this row has 3 cells where others have 2, and blanks do not show which column is which"},

		// One column, or two?
		{"Weight\n1,5\n2,5", at(0), "[1.5 2.5]"},
		{"1,5\n2\n3,25", at(0), "[1.5 2 3.25]"},
		{"12,50 €\n3,00 €", at(0), "[12.5 3]"},
		{"Net amount\n1 234,5\n2 345,5", named("net amount"), "[1234.5 2345.5]"},
		{"1,5\n2,5", at(0), `error 1: "1,5" can be read in two ways: as one number or as several cells`},
		{"v\n1,5\n2,5x", at(0), `error 3: "2,5x" is not a number`},

		// Headers
		{"Sales, by month\nitem,n\na,1", at(1), "[1]"},
		{"Report;;\n;;\nItem;N;Note\na;1;\n;;", at(1), "[1]"},
		{"Account:;123\nBalance:;5,00\n\nDate;Text;Amount\n1.1.26;a;2,5", at(2), "[2.5]"},
		{"Run 5 of the test\nt v\n1 2\n3 4", at(1), "[2 4]"},
		{"# run 7\n# x y\n1 2\n\n# more\n3 4 # odd", named("y"), "[2 4]"},
		{"#,item,n\n1,a,2", named("n"), "[2]"},
		{"Time (s)  Force (N)\n0  1.5", named("force"), "[1.5]"},
		{"t,v\n[s],[V]\n0,1", named("v"), "[1]"},
		{"t,v\ns,V\n0,1", named("v"), `[1]; line 2 is taken for a row of units, and "V" is left out`},
		{",a\n0,1.5\n1,2.5", at(1), "[1.5 2.5]"},
		{"Country,2023,2024\nPeru,1,2", at(1), "[1]"},
		{"Country,2024\nPeru,1\nChad,2", named("2024"), "[1 2]"},
		{"Country,2024\nPeru,1\nChad,2", at(1), `[2024 1 2]; "2024" on line 1 is counted as a number; if it is a header, choose the column by that name`},
		{"a,oops,3\nb,1,2\nc,1,2", at(2), `[2 2]; line 1 is taken for the header, and "3" is left out`},
		{"a,b\n1,2\na,b\n3,4", named("b"), "[2 4]"},
		{"a,b\n", named("b"), "[]"},
		{"a,A\n1,2", named("A"), "[2]"},
		{"a,a\n1,2", named("a"), `error 1: "a" names both column 0 and column 1`},
		{"a,b\n1,2", named("c"), `error 0: there is no column "c": the header has "a", "b"`},
		{"a,b\n1,2", at(2), "error 0: there is no column 2: positions count from 0, and the last is 1"},
		{"x y\nr1 1 2\nr2 3 4", named("y"), "error 1: the header has 2 words, but the rows have 3"},
		{"\n\n", at(0), "error 0: the table is empty"},

		// Rows
		{"a,b\r\n1,2\r\n\x1a\n", at(0), "[1]"},
		{"date,v\n,$\n2026-01-01,1", named("v"), `[1]; line 2 is taken for a row of units, and "$" is left out`},
		{"id,n\n#1001,1\n# a remark, too\n#1002,2", named("n"), "[1 2]"},
		{"x,y\n1,2\n#3,4\n5,6", named("y"), "[2 6]"},
		{"x,y\n1,2\n#N/A,4", named("x"), `error 3: "#N/A" is not a number`},
		{"x\n1\n#####\n2", named("x"), `error 3: "#####" is not a number`},
		{"a,NaN\nb,1", at(1), `error 1: "NaN" is not a number`},
		{"item,n\na,twelve\nb,1", at(1), `error 2: "twelve" is not a number`},
		{"a,b,c\n1,2,3\n4,5\n6,7,", named("c"), "[3]; 2 empty cells are left out, the first on line 3"},
		{"item,n\na,1,200.00\nb,2,300.00", at(1), "error 2: this row has 3 cells, but the table has 2"},
		{"item,n\na,1,see note\nb,2", named("n"), "[1 2]"},
		{"item,n\n\"two\nlines\",1\n5\" disk,x", named("n"), `error 4: "x" is not a number`},
		{"item,n\n\"a,1\nb,2\n", named("n"), "error 2: a cell starts with a quote that is never closed"},

		// Totals
		{"item,n\na,1\nb,2\nTotal:,3", named("n"), "[1 2]; line 4 is the total of other rows, and is left out"},
		{"item,n\na,1\nb,2\n,3", named("n"), "[1 2]; line 4 is the total of other rows, and is left out"},
		{"item,n\na,1\nSubtotal,1\nb,2\nSubtotal,2\nGrand total,3", named("n"), "[1 2]; 3 rows of totals are left out, the first on line 3"},
		{"shop,n\nShell,40\nTotal Wine,50\nEsso,60", named("n"), "[40 50 60]"},
		{"item,n\nTotal,3\na,1\nb,2", named("n"), "[1 2]; line 2 is the total of other rows, and is left out"},
		{"item,n\na,1\nb,3\nAverage,2", named("n"), `[1 3 2]; line 4 is called "Average", but is counted, since it is not the sum of other rows`},
		{"item,n\na,1\nTotal,7", named("n"), `[1 7]; line 3 is called "Total", but is counted, since it is not the sum of other rows`},

		// Styles
		{"k;v\na;$1.5\nb;-$1,000\nc;($2)\nd;$ -\ne;3\nf;$4", at(1), "[1.5 -1000 -2 0 3 4]"},
		{"k;v\na;1,5 €\nb;-1.000 €\nc;1.5 €", at(1), `error 4: "1.5 €" and "1,5 €" on line 2 have different decimal marks`},
		{strings.Repeat("1,", maxCells), at(0), "error 1: this row is too wide: the limit is 100000 cells"},
		{"k;v\na;1.234\nb;2,5", at(1), "[1234 2.5]"},
		{"k;v\na;1,234\nb;2,5", at(1), "[1.234 2.5]"},
		{"k;v\na;1,234\nb;2.5", at(1), "[1234 2.5]"},
		{"k,v\na,1.234\nb,2.500", at(1), "[1.234 2.5]"},
		{"k;v\na;1.234\nb;2.500", at(1), `error 2: "1.234" can be read in two ways: as 1234 or as 1.234`},
		{"k\tv\n0,5\t1.234", at(1), `error 2: "1.234" can be read in two ways: as 1234 or as 1.234`},
		{"k\tv\na\t987\nb\t12.500", at(1), `error 3: "12.500" can be read in two ways: as 12500 or as 12.500`},
		{"k\tv\na\t987\nb\t12.501", at(1), "[987 12.501]"},
		{"k\tv\na\t0\nb\t12.500", at(1), "[0 12.5]"},
		{"k;v\na;1.5\nb;2,5", at(1), `error 3: "2,5" and "1.5" on line 2 have different decimal marks`},
		{"k;v\na;$1\nb;2 €", at(1), `error 3: "2 €" and "$1" on line 2 are in different currencies`},
	} {
		assert.Equal(t, c.want, outcome(c.text, c.wanted), "%q", c.text)
	}
}

func TestCells(t *testing.T) {
	read := func(cell string) (number.Number, error) {
		return (&Reader{Text: cell, Numbers: new(number.Context)}).Number()
	}
	for cell, want := range map[string]string{
		"1.234,56": "1234.56", "1 234,56": "1234.56", "1\u202f234": "1234", "1'234.5": "1234.5", "1,23,456.00": "123456", "1_000": "1000",
		"$1,234": "1234", "-$5": "-5", "$-5": "-5", "($5)": "-5", "$ (5)": "-5", "5,00-": "-5", "−5 €": "-5", "+5": "5", "$ -": "0",
		"R$ 1,5": "1.5", "CHF 2": "2", "Fr. 2": "2", "12%": "0.12", "(1,5 %)": "-0.015", "1/2": "0.5", "-1/4": "-0.25", ".5": "0.5", "5.": "5",
		"1,234E+03": "1234", "1e-3": "0.001", "0xff": "255", "１２": "12", "0,123": "0.123", "1234567890123456789012,0": "1234567890123456789012",
	} {
		x, err := read(cell)
		if assert.NoError(t, err, cell) {
			assert.Equal(t, want, x.String(), cell)
		}
	}
	for _, cell := range []string{"", "-", "1,234", "€1.234", "1,23,4", "12,34.5", "1 2", "1.2.3", "01.02.2026", "2026-01-02", "1/2/3", "01/02", "1/0",
		"12:30", "5 kg", "--5", "-5-", "(5", "(-5)", "$5%", "$5€", "1e", "e5", "1e5e5", "0xg", "1,234.567,8", "1e999999999999", "1.5/2"} {
		_, err := read(cell)
		assert.Error(t, err, cell)
	}
}

func TestRows(t *testing.T) {
	var got []string
	r := Reader{Text: "Title\n\nname;n;price;\n\"a;\r\nb\";1.200;$1;\nc;2,5;€2;\nd\n", Numbers: new(number.Context)}
	require.NoError(t, r.Rows(func(cells []Cell) {
		for _, cell := range cells {
			if cell.IsNumber {
				got = append(got, cell.Number.String())
			} else {
				got = append(got, "'"+cell.Text)
			}
		}
	}))
	assert.Equal(t, []string{"'name", "'n", "'price", "'a;\nb", "1200", "'$1", "'c", "2.5", "'€2", "'d", "'", "'"}, got)
}

func TestReadingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r := Reader{Text: "1\n2\n", Numbers: &number.Context{Cancel: ctx}}
	_, err := r.Column(at(0))
	assert.ErrorIs(t, err, context.Canceled)
	assert.ErrorIs(t, r.Rows(func([]Cell) {}), context.Canceled)
}

func TestAnyTextGivesNumbersOrAnError(t *testing.T) {
	pieces := strings.Split("1|23|456|,|,|.|;|\t| |\n|\n|\r\n|\"|#|# |a|Total|-|(|)|%|$|€|e|/|sep=|[|]|```|2024|\u00a0", "|")
	random := rand.New(rand.NewPCG(5, 5))
	for range 5000 {
		text := ""
		for range random.IntN(16) {
			text += pieces[random.IntN(len(pieces))]
		}
		require.NotPanics(t, func() {
			outcome(text, at(random.IntN(3)))
			outcome(text, named("a"))
			_ = (&Reader{Text: text, Numbers: new(number.Context)}).Rows(func([]Cell) {})
		}, "%q", text)
	}
}
