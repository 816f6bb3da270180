// Package coretest holds the tests of runtime/c/core. They run the programs in
// runtime/testdata/core and compare what these print with Go's standard library.
package coretest
