package coretest

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
)

func bitsOf(value float64) int64 {
	return int64(math.Float64bits(value))
}

func hardFloats() []float64 {
	values := []float64{0, math.Copysign(0, -1), math.MaxFloat64, 999999.5, 9.999995e-5, 0.1 + 0.2}
	withNeighbours := func(value float64) {
		values = append(values, value, math.Nextafter(value, 0), math.Nextafter(value, math.MaxFloat64))
	}
	for power := -1074; power <= 1023; power++ {
		withNeighbours(math.Ldexp(1, power))
	}
	for power := -323; power <= 308; power++ {
		withNeighbours(math.Pow10(power))
	}
	random := newRandom()
	for i := range 6000 {
		// Halfway between two numbers of six digits, or nearly so.
		withNeighbours((float64(100000+random.IntN(900000)) + 0.5) * math.Pow10(random.IntN(50)-25))
		values = append(values, math.Float64frombits(random.Uint64N(0x7ff<<52)), -random.Float64(),
			float64(i)*math.SmallestNonzeroFloat64, float64(random.Int64()>>random.IntN(63)))
	}
	return values
}

func TestFloatsAgreeWithGo(t *testing.T) {
	var s script
	for _, value := range hardFloats() {
		layout := byte('e')
		if size := math.Abs(value); size == 0 || 1e-4 <= size && size < 1e16 {
			layout = 'f'
		}
		shortest := strconv.FormatFloat(value, layout, -1, 64)
		s.expect(shortest, "shortest|%d", bitsOf(value))
		s.expect(bitsOf(value), "float|%s", shortest)
		s.expect(fmt.Sprintf("%.6g", value), "print|%d", bitsOf(value))
	}
	for name, value := range map[string]float64{"inf": math.Inf(1), "-inf": math.Inf(-1), "nan": math.Copysign(math.NaN(), -1)} {
		s.expect(name, "print|%d", bitsOf(value))
		s.expect(name, "shortest|%d", bitsOf(value))
		s.expect(name, "format|%d|2", bitsOf(value))
	}
	for text, value := range map[string]float64{" +.5\t": 0.5, "5.E+2": 500, "-Infinity": math.Inf(-1), "1e-99999999999999999999": 0} {
		s.expect(bitsOf(value), "float|%s", text)
	}
	s.expect("2.67", "format|%d|2", bitsOf(2.675))
	s.expect(fmt.Sprintf("%.1074f", -math.MaxFloat64), "format|%d|1074", bitsOf(-math.MaxFloat64))
	s.run(t, build(t, "text"))
}

func TestInts(t *testing.T) {
	var s script
	for power := int64(1); power <= 1e18 && power > 0; power *= 10 {
		for _, value := range []int64{power, power - 1, -power, math.MinInt64, math.MaxInt64} {
			s.expect(value, "int|%d", value)
		}
	}
	s.expect(7, "int| +0000000000000000000000007 ")
	s.expect(4052555153018976267, "power|3|39")
	s.expect(1, "power|0|0")
	s.expect(0, "power|2|64")
	s.expect(-1, "power|-1|%d", math.MaxInt64)
	s.run(t, build(t, "text"))
}

func TestBadNumbersAreErrors(t *testing.T) {
	program := build(t, "text")
	for command, message := range map[string]string{
		"int|12x":                  `cannot convert "12x" to an int: it is not a number`,
		"int|-":                    `cannot convert "-" to an int: it is not a number`,
		"int|1.5":                  `cannot convert "1.5" to an int: it is a float; int(float(text)) truncates it`,
		"int|9223372036854775808":  `cannot convert "9223372036854775808" to an int: it does not fit in 64 bits`,
		"int|18446744073709551617": `cannot convert "18446744073709551617" to an int: it does not fit in 64 bits`,
		"float|":                   `cannot convert "" to a float: it is not a number`,
		"float|1e":                 `cannot convert "1e" to a float: it is not a number`,
		"float|1\x00\t2":           `cannot convert "1\x00\t2" to a float: it is not a number`,
		"float|1e999":              `cannot convert "1e999" to a float: it is too large`,
		"format|0|-1":              "format takes 0 to 1074 decimals, not -1",
		"power|2|-1":               "cannot raise the int 2 to the negative power -1",
	} {
		wantError(t, program.Run(t, command), message)
	}
}

func TestRandomNumbers(t *testing.T) {
	program := build(t, "scenes")
	rolls := program.Output(t, "dice", "6")
	for face := range 6 {
		// Five standard deviations.
		if count := strings.Count(rolls, fmt.Sprint(face)); count < 9540 || count > 10460 {
			t.Errorf("%d came up %d times in 60000", face, count)
		}
	}
	if got := program.Output(t, "seeds"); got != "1\n0\n" {
		t.Errorf("no seed must equal seed 0 and differ from seed 1, got %q", got)
	}
	wantError(t, program.Run(t, "", "dice", "0"), "randomInt needs a positive bound, not 0")
}
