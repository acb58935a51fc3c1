namespace ColorGen.Benchmarks;

/// <summary>A reason why the run cannot go on, worded for the person who started it.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
