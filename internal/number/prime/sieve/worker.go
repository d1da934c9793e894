package sieve

import (
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"

	"calc/internal/number/bigint"
	"calc/internal/number/bigint/limb"
)

// A worker is what one goroutine needs. It adds up, in a cell for each x, the logarithms of the primes that divide the value there.
type worker struct {
	*Sieve
	polynomial
	primes   []sievePrime
	unsieved int    // how many of the primes are too small to sieve with
	cells    []byte // x = 0 is in the middle
	start    byte   // the count from which a promising cell reaches 128

	y, value big.Int // room to work
	divisors []int
	found    []relation
}

// A sievePrime divides the value at two cells in every p.
type sievePrime struct {
	p, first, second     uint32
	inverse, maxQuotient uint32 // times the inverse modulo 2^32, only a multiple of p is at most maxQuotient
	sureHits             uint16 // how often p fits into the width
	log                  byte
}

func (q *sievePrime) divides(cell uint32) bool {
	return (cell+q.p-q.first)*q.inverse <= q.maxQuotient || (cell+q.p-q.second)*q.inverse <= q.maxQuotient
}

func roundedLog(p uint32) byte { return byte(math.Log2(float64(p)) + 0.5) }

// spareCells lie past the width, and take the hits that miss it.
const spareCells = 64

func newWorker(s *Sieve) *worker {
	w := &worker{Sieve: s, primes: make([]sievePrime, len(s.base)), cells: make([]byte, s.width+spareCells)}
	for i, q := range s.base {
		w.primes[i] = sievePrime{p: q.p, inverse: uint32(limb.InverseOfOdd(uint64(q.p))), maxQuotient: math.MaxUint32 / q.p,
			sureHits: uint16(s.width / q.p), log: roundedLog(q.p)}
		if q.p < s.firstSieved {
			w.unsieved++
		}
	}
	largestValue := (bigint.Log2(s.kn)-1)/2 + math.Log2(float64(s.width))
	unsievedShare := 4 + 1.9*math.Log2(float64(s.firstSieved))
	w.start = byte(128 - min(largestValue-math.Log2(float64(s.largeLimit))-unsievedShare, 127))
	return w
}

func (w *worker) sieve() {
	w.cells[0] = w.start
	for done := 1; done < len(w.cells); done *= 2 {
		copy(w.cells[done:], w.cells[:done])
	}
	addLogs(w.cells, w.primes[w.unsieved:])
}

// addLogs is where the time goes. Neighbouring primes loop equally often, so the processor predicts every branch.
func addLogs(cells []byte, primes []sievePrime) {
	for i := range primes {
		q := &primes[i]
		p, first, second, log := int(q.p), int(q.first), int(q.second), q.log
		for range q.sureHits {
			cells[first] += log
			cells[second] += log
			first, second = first+p, second+p
		}
		spare := len(cells) - spareCells + i&(spareCells-1)
		first, second = first-spare, second-spare
		cells[spare+first&(first>>63)] += log
		cells[spare+second&(second>>63)] += log
	}
}

// relations examines the promising cells. The result is good until the next call.
func (w *worker) relations() []relation {
	const topBits, run = 0x8080808080808080, 32
	w.found = w.found[:0]
	word := binary.LittleEndian.Uint64
	for at, cells := uint32(0), w.cells[:w.width]; len(cells) >= run; at, cells = at+run, cells[run:] {
		if (word(cells)|word(cells[8:])|word(cells[16:])|word(cells[24:]))&topBits == 0 {
			continue
		}
		for i, count := range cells[:run] {
			if count >= 128 {
				w.examine(at + uint32(i))
			}
		}
	}
	return w.found
}

// examine divides the value at a cell by the primes of the base, and keeps it if little is left.
func (w *worker) examine(cell uint32) {
	w.y.Mul(w.a, w.value.SetInt64(2*int64(cell)-int64(w.width)))
	w.y.Add(&w.y, w.b)
	w.value.Sub(w.value.Mul(&w.y, &w.y), w.kn)
	var room [64]int32
	columns := room[:0]
	if w.value.Sign() < 0 {
		columns = append(columns, signColumn)
	}
	twos := w.value.TrailingZeroBits()
	for range twos {
		columns = append(columns, twoColumn)
	}
	rest := w.value.Rsh(&w.value, twos).Bits()
	divideOut := func(positions []int) {
		for _, i := range positions {
			for p := w.primes[i].p; remainder(rest, p) == 0; {
				rest, columns = divide(rest, p), append(columns, int32(oddColumns+i))
			}
		}
	}
	divideOut(w.dividing(cell, 0, w.unsieved))
	const slack = 2 // for rounded logarithms, and for squares
	length := (len(rest)-1)*bits.UintSize + bits.Len(uint(rest[len(rest)-1]))
	if length-w.a.BitLen()-int(w.cells[cell]-w.start) > bits.Len64(w.largeLimit)+slack {
		return
	}
	divideOut(w.aFactors)
	divideOut(w.dividing(cell, w.unsieved, len(w.primes)))
	if len(rest) == 1 && uint64(rest[0]) <= w.largeLimit {
		w.found = append(w.found, relation{new(big.Int).Set(&w.y), append([]int32(nil), columns...), uint32(rest[0])})
	}
}

// dividing returns the positions, in a stretch of the base, of the primes that have a root at the cell.
func (w *worker) dividing(cell uint32, from, to int) []int {
	w.divisors = w.divisors[:0]
	primes := w.primes[:to]
	for i := from; i < len(primes); i++ {
		if primes[i].divides(cell) {
			w.divisors = append(w.divisors, i)
		}
	}
	return w.divisors
}
