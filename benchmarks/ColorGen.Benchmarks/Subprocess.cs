namespace ColorGen.Benchmarks;

/// <summary>A generated class. Only <see cref="Sums"/> touches it, so that a first call can be timed.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Slots">The number of tree subamplitudes.</param>
/// <param name="Sums">Gets its <c>Instance</c>.</param>
/// <param name="LoopSlots">The number of one-loop subamplitudes, quark loops included.</param>
internal sealed record Subprocess(string Name, int Slots, Func<ColorSumEvaluator> Sums, int LoopSlots = 0);
