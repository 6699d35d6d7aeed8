org.tclp.bench.internal.BenchCommand
