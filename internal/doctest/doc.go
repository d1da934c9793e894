// Package doctest holds the tests that keep README.md and docs/ true. In those pages:
//
//   - a "console" block is run: each "$ command" by sh, in the root of the repository, with calc on
//     the PATH. What it writes must be the lines below it, where a line of "..." stands for any lines;
//   - a "calc" block must parse;
//   - a "go" block that follows a link to a Go file must be a part of that file;
//   - a link must lead to a file, and to a heading if it names one.
//
// Blocks marked "calc-session" are replayed by the tests of package repl.
package doctest
