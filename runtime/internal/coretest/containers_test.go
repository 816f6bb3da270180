package coretest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

func exerciseVect[T cmp.Ordered](t *testing.T, element string, draw func() T) {
	var s script
	var model []T
	random := newRandom()
	for range 4000 {
		value, index := draw(), random.IntN(len(model)+1)
		switch random.IntN(8) {
		case 0, 1, 2:
			s.do("i %d %v", index, value)
			model = slices.Insert(model, index, value)
		case 3:
			s.do("x %d x -1", index)
			model = slices.Delete(model, index, min(index+1, len(model)))
		case 4:
			s.do("v %v", value)
			if found := slices.Index(model, value); found >= 0 {
				model = slices.Delete(model, found, found+1)
			}
		case 5:
			s.do("r")
			slices.Reverse(model)
		case 6:
			s.expect(slices.Index(model, value), "? %v", value)
		case 7:
			size := random.IntN(len(model) + 3)
			model = append(model, make([]T, 2)...)[:size]
			s.expect(braced(model), "z %d p", size)
			slices.Sort(model)
			s.expect(braced(model), "s p")
		}
	}
	s.expect("{}", "c p")
	s.run(t, build(t, "containers"), element)
}

func exerciseMap[T comparable](t *testing.T, element string, draw func() T) {
	var s script
	var keys []T
	values := map[T]T{}
	set := func(key, value T) {
		if _, known := values[key]; !known {
			keys = append(keys, key)
		}
		values[key] = value
	}
	random := newRandom()
	for step := range 20000 {
		key := draw()
		value, known := values[key]
		s.expect(bit(known), "C %v", key)
		// The map swells and drains in turn.
		if draining := step/2500%2 == 1; draining || random.IntN(4) == 0 {
			s.do("X %v", key)
			delete(values, key)
			keys = slices.DeleteFunc(keys, func(k T) bool { return k == key })
		} else if known && element != "char" {
			set(value, values[value])
			s.expect(values[value], "F %v", key)
			set(value, draw())
			s.do("S %v %v", value, values[value])
		} else {
			set(key, draw())
			s.do("S %v %v", key, values[key])
		}
		if step%500 == 0 {
			entries := make([]string, len(keys))
			for i, k := range keys {
				entries[i] = fmt.Sprintf("%v: %v", k, values[k])
			}
			s.expect(braced(keys), "P")
			s.expect(braced(entries), "")
		}
	}
	s.run(t, build(t, "containers"), element)
}

func TestVectsAndMapsAgreeWithModels(t *testing.T) {
	random := newRandom()
	number := func() int64 { return (random.Int64N(100) - 50) << (random.IntN(4) * 16) }
	word := func() string { return strings.Repeat("é", random.IntN(20)) + "w" + randomText(random, "ab", 3) }
	exerciseVect(t, "int", number)
	exerciseVect(t, "string", word)
	exerciseMap(t, "int", number)
	exerciseMap(t, "string", word)
	exerciseMap(t, "char", func() string { return string('a' + random.Int32N(26)) })
}

func TestSortingNumbers(t *testing.T) {
	random := newRandom()
	var s script
	for _, draw := range []func() int64{
		func() int64 { return int64(random.Uint64()) },
		func() int64 { return random.Int64N(7) },
		func() int64 { return int64(random.Uint64()) >> random.IntN(64) },
		func() int64 { return []int64{math.MinInt64, math.MaxInt64}[random.IntN(2)] ^ random.Int64N(3) },
	} {
		for _, count := range []int{24, 25, 1000, 40000} {
			values := make([]int64, count)
			for i := range values {
				values[i] = draw()
				s.do("a %d", values[i])
			}
			slices.Sort(values)
			s.expect(braced(values), "s p c")
		}
	}
	s.run(t, build(t, "containers"), "int")
}

func TestSortingOtherTypes(t *testing.T) {
	program := build(t, "containers")
	for _, c := range []struct{ element, values, want string }{
		{"float", "nan,2.5,-inf,-nan,-1,inf,0,-2", "{-inf, -2, -1, 0, 2.5, inf, nan, nan}"},
		{"char", "b,\xff,a,b", "{a, b, b, \xff}"},
		{"pair", "b x,a z,b w,a y", "{(a, y), (a, z), (b, w), (b, x)}"},
		{"ints", "2 1 5,1 1,0,2 1 -5,1 -3", "{{}, {-3}, {1}, {1, -5}, {1, 5}}"},
	} {
		var s script
		s.expect(c.want, "a %s s r r p", strings.ReplaceAll(c.values, ",", " a "))
		s.run(t, program, c.element)
	}
}

func TestContainerErrors(t *testing.T) {
	program := build(t, "containers")
	for _, c := range []struct{ element, commands, want string }{
		{"int", "a 1 i 2 5", "cannot insert at index 2 of a vect of length 1"},
		{"int", "i -1 5", "cannot insert at index -1 of a vect of length 0"},
		{"int", "z -3", "a vect cannot have the negative size -3"},
		{"int", "F -4", "the map has no key -4"},
		{"char", "S a b F c", "the map has no key 'c'"},
		{"string", "F pear", `the map has no key "pear"`},
	} {
		wantError(t, program.Run(t, c.commands, c.element), c.want)
	}
}

func TestArraysStructsAndMatrices(t *testing.T) {
	program := build(t, "scenes")
	const task = "Task{done: 0, marks: [0, 0]}"
	const matrix = "[\t1\t2.5\t]\n[\tnan\t1e+09\t]\n"
	for scene, want := range map[string]string{
		"arrays 1 2": "[[0, 0, 0], [0, 0, 9]]\n[[7, 0, 0], [0, 0, 0]]\n",
		"structs":    "{" + task + "}\n1\n0\n{b: " + task + ", a: Task{done: 1, marks: [0, 0]}}\n",
		"matrix":     matrix + matrix + "0\n",
	} {
		if got := program.Output(t, strings.Fields(scene)...); got != want {
			t.Errorf("%s: got %q, want %q", scene, got, want)
		}
	}
	for scene, want := range map[string]string{
		"arrays 2 4":                   "cannot assign 4 elements to an array of length 3",
		"arrays 0 -1":                  "an array cannot have the negative size -1",
		"arrays 4 4611686018427387904": "an array of 4x4611686018427387904 elements is too large",
		"arrays 10000000 10000000":     "out of memory: cannot allocate 800000000000000 bytes",
		"allocate 2305843009213693952": "out of memory: cannot allocate 2305843009213693952 items of 8 bytes",
		"allocate 100000000000000":     "out of memory: cannot allocate 800000000000000 bytes",
	} {
		wantError(t, program.Run(t, "", strings.Fields(scene)...), want)
	}
}
