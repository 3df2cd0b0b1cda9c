module conformance

go 1.20
