//go:build !linux

package main

// adviseHugePages has nothing to ask for: only Linux takes such advice.
func adviseHugePages([]byte) {}
