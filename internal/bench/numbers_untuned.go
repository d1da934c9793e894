package main

// untunedNumbers must never be profiled.
var untunedNumbers = []workload{}
