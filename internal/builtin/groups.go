package builtin

// groups is the table of built-ins, in the order of the manual. Help, completion and docs/builtins.md all come
// from it. It holds no calls, so the compiler lays it out and nothing is done at start-up.
var groups = [...]struct {
	heading string
	rows    []row
}{
	{"Constants", constantRows[:]},
	{"Rounding", roundingRows[:]},
	{"Integers", integerRows[:]},
	{"Powers and logarithms", powerRows[:]},
	{"Angles", angleRows[:]},
	{"Complex numbers", complexRows[:]},
	{"Special functions", specialRows[:]},
	{"Calculus", calculusRows[:]},
	{"Lists", listRows[:]},
	{"Statistics", statisticsRows[:]},
	{"Statistics", spreadRows[:]},
	{"Vectors and matrices", matrixRows[:]},
	{"Chance", chanceRows[:]},
	{"Units and dates", unitRows[:]},
	{"Physical constants", physicalRows[:]},
	{"Text", textRows[:]},
	{"Data", dataRows[:]},
	{"Other", otherRows[:]},
}
